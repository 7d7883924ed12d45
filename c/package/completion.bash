# bash completion for h2o95 and supcrtne. Commands, flags and their choices all come from --help.

# The choices of a flag: the words of a list such as "a, b (default) or c" that ends its help.
_h2o95_choices() {
    "$1" "$2" --help 2>/dev/null | awk -v flag="$3" '
        /^ +-/ && !/^        / { inside = $1 == flag || $1 == flag "," || $2 == flag }
        /^$/ { inside = 0 }
        inside { text = text " " $0 }
        END {
            gsub(/ +/, " ", text)
            gsub(/ \([^)]*\)/, "", text)
            if (text !~ /such as|any of/ && match(text, /([^ ,]+, )*[^ ,]+,? or [^ ,;:]+([,;:]|$)/))
                for (n = split(substr(text, RSTART, RLENGTH), word, /[ ,;:]+/); n > 0; n--)
                    if (word[n] != "or" && text !~ flag " (FILE|DIR|N|PREFIX) ")
                        print word[n]
        }'
}

_h2o95_complete() {
    local program=${1/#\~/$HOME} word=$2 before=$3 command=${COMP_WORDS[1]} choices=
    [[ $before == = ]] && before=${COMP_WORDS[COMP_CWORD - 2]}
    if ((COMP_CWORD == 1)); then
        choices="$("$program" --help 2>/dev/null | sed -n '/^Commands:/,/^$/s/^  \([^ ]*\).*/\1/p') --help --version"
    elif [[ $word == -* ]]; then
        choices=$("$program" "$command" --help 2>/dev/null | sed -n 's/^  \(-., \|    \)\(--[^ ]*\).*/\2/p')
    elif [[ $before == -* ]]; then
        choices=$(_h2o95_choices "$program" "$command" "$before")
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

complete -o default -F _h2o95_complete @PROGRAM@
