# Prints a script of the commands in a page's sh and console blocks, and writes each console block's output to
# the directory named by "to".

function finish() {
    if (command != "" && command !~ /sudo|apt-get|git clone/ && command !~ /^make test *(#.*)?$/) {
        if (kind == "sh") {
            print command
        } else {
            stem = to "/" ++n
            printf "%s", shown >(stem ".shown")
            close(stem ".shown")
            printf "{ %s\n} >'%s.actual' 2>&1 || true\nsame_output '%s'\n", command, stem, stem
        }
    }
    command = shown = ""
}

/^ *```/ { finish(); sub(/^ *```/, ""); kind = $0; next }
command ~ /\\$/ { command = command "\n" $0; next }
kind == "sh" { finish(); command = $0 }
kind == "console" && /^\$ / { finish(); command = substr($0, 3); next }
kind == "console" { shown = shown $0 "\n" }
