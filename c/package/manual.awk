# Turns a program's --help, followed by that of each command, into its manual page.

function roff(text) {
    gsub(/\\/, "\\e", text)
    gsub(/-/, "\\-", text)
    gsub(/'/, "\\(aq", text)
    gsub(/\^/, "\\(ha", text)
    return "\\&" text
}

function trimmed(text) {
    sub(/^ +/, "", text)
    return text
}

function enter(next_part) {
    if (part == "usage" || part == "examples")
        print ".fi"
    part = next_part
    if (part == "usage" || part == "examples")
        print ".nf"
}

# The overview waits for its summary, which the page needs first.
NR == 1 { synopsis = substr($0, 8); next }
NR == 2 { next }
NR == 3 {
    sub(/\.$/, "")
    printf ".TH %s 1 \"\" \"%s %s\" \"User Commands\"\n.nh\n.ad l\n", toupper(program), program, version
    printf ".SH NAME\n%s \\- %s\n", program, substr(roff(tolower(substr($0, 1, 1)) substr($0, 2)), 3)
    printf ".SH SYNOPSIS\n.B \"%s\"\n.SH DESCRIPTION\n", roff(synopsis)
    next
}

/^Usage: / {
    enter("")
    if (!commands++)
        print ".SH COMMANDS"
    print ".SS " $3
    enter("usage")
    $0 = substr($0, 8)
}
/^$/ { enter(""); new_paragraph = 1; next }
/^(Commands|Options):$/ { enter("list"); next }
/^Examples?:$/ { print ".PP\n" $0; enter("examples"); next }

part == "usage" { print "\\fB" roff(trimmed($0)) "\\fR"; next }
part == "examples" { print roff($0); next }
part == "list" && /^(  [^ ]|      --)/ {
    $0 = trimmed($0)
    # A command's name is one word. A flag and its value end at two blanks, or with the line.
    gap = index($0 "  ", /^-/ ? "  " : " ")
    print ".TP\n\\fB" roff(substr($0, 1, gap - 1)) "\\fR"
    $0 = substr($0, gap)
}
part == "list" { if (/[^ ]/) print roff(trimmed($0)); next }

{
    if (new_paragraph)
        print ".PP"
    new_paragraph = 0
    print roff($0)
}

END {
    enter("")
    print ".SH EXIT STATUS\n0 when done, though rows may carry notes; 1 for bad input or a failure; 2 for bad usage."
    print ".SH SEE ALSO"
    for (i = split(programs, other); i > 0; i--)
        if (other[i] != program)
            print ".BR " other[i] " (1)"
}
