# Prints the Fortran module h2o95 from the C header: awk -f module.awk h2o95.h
# It knows only the forms that the header uses, and stops on any other.

function fail(why) {
    print FILENAME ": " why > "/dev/stderr"
    failed = 1
    exit 1
}

function trim(text) {
    gsub(/[ \t]+/, " ", text)
    gsub(/^ | $/, "", text)
    return text
}

# Takes the comments out of a line. One that opens and closes on it is left in remark.
function uncomment(line,    kept, at, opened) {
    remark = kept = ""
    while (line != "") {
        at = index(line, in_comment ? "*/" : "/*")
        if (!at)
            return in_comment ? kept : kept line
        if (!in_comment)
            kept = kept substr(line, 1, at - 1)
        else if (opened)
            remark = trim(substr(line, 1, at - 1))
        opened = in_comment = !in_comment
        line = substr(line, at + 2)
    }
    return kept
}

# Breaks a statement that is too long after a comma, or before its binding.
function wrapped(text,    out, at) {
    out = ""
    while (length(text) > 108) {
        at = index(text, " bind(C")
        if (!at || at > 106)
            for (at = 106; substr(text, at - 1, 2) != ", "; at--)
                continue
        out = out substr(text, 1, at) "&\n"
        text = "                " substr(text, at + 1)
    }
    return out text "\n"
}

# Fortran ignores letter case, so a type that is spelt like a constant gets a suffix.
function type_name(name) {
    return toupper(name) in constants ? name "_type" : name
}

function kind_of(type) {
    if (type in structs)
        return type_name(type)
    if (type !~ /^(int|double|size_t|char|ptr)$/)
        fail("no Fortran type for \"" type "\"")
    return "c_" type
}

function fortran_type(type,    kind) {
    kind = kind_of(type)
    if (type == "char")
        return "character(kind=c_char)"
    return (type == "double" ? "real" : type == "int" || type == "size_t" ? "integer" : "type") "(" kind ")"
}

function add_constant(name, value) {
    constants[name] = 1
    constant_lines = constant_lines "    integer(c_int), parameter :: " name " = " value
    constant_lines = constant_lines (remark != "" && length(name value remark) < 90 ? " ! " remark : "") "\n"
}

# Arrays keep C's indices, from 0, in reverse order.
function component(declarator,    sizes, n, bounds) {
    gsub(/\]/, "", declarator)
    for (n = split(declarator, sizes, "["); n > 1; n--)
        bounds = bounds (bounds == "" ? "(" : ", ") "0:" (sizes[n] ~ /^[0-9]+$/ ? sizes[n] - 1 : sizes[n] " - 1")
    return sizes[1] (bounds == "" ? "" : bounds ")")
}

# Every component starts at zero, which for the options is the default.
function struct_text(name, body,    members, n, i, type, declarators, m, j, out) {
    out = "\n    type, bind(C) :: " type_name(name) "\n"
    n = split(body, members, ";")
    for (i = 1; i < n; i++) {
        type = members[i] = trim(members[i])
        sub(/ .*/, "", type)
        m = split(substr(members[i], length(type) + 2), declarators, ",")
        for (j = 1; j <= m; j++)
            out = out "        " fortran_type(type) " :: " component(trim(declarators[j])) " = 0\n"
    }
    return out "    end type\n"
}

function import(type) {
    if (!index(imports ",", " " kind_of(type) ","))
        imports = imports (imports == "" ? " " : ", ") kind_of(type)
}

# A pointer is an array if it is text, or if the routine takes a length. An output is inout, since a routine
# that fails leaves it as it was.
function argument_text(parameter, has_length,    constant, pointer, words, role, array) {
    constant = sub(/^const /, "", parameter)
    pointer = sub(/\*/, "", parameter)
    if (split(parameter, words, " ") != 2 || words[2] !~ /^[A-Za-z][A-Za-z0-9_]*$/)
        fail("cannot read the parameter \"" parameter "\"")
    import(words[1])
    names = names (names == "" ? "" : ", ") words[2]
    role = !pointer ? "value, intent(in)" : constant ? "intent(in)" : "intent(inout)"
    array = pointer && (words[1] == "char" || (has_length && words[1] !~ /^(size_t|h2o95_options)$/))
    # The text to copy is one that the library returned.
    if (words[2] == "text") {
        sub(/^ c_char/, " c_ptr", imports)
        return "            type(c_ptr), value, intent(in) :: text\n"
    }
    return "            " fortran_type(words[1]) ", " role " :: " words[2] (array ? "(*)" : "") "\n"
}

function routine_text(prototype,    head, list, name, result, parameters, n, i, arguments, form) {
    head = list = prototype
    sub(/\(.*/, "", head)
    gsub(/^[^(]*\(|\).*/, "", list)
    name = head
    sub(/.*[ *]/, "", name)
    result = head ~ /\*/ ? "ptr" : trim(substr(head, 1, length(head) - length(name)))
    if (toupper(name) in constants)
        fail(name " is spelt like a constant")
    imports = names = ""
    n = list == "void" ? 0 : split(list, parameters, ",")
    for (i = 1; i <= n; i++)
        arguments = arguments argument_text(trim(parameters[i]), list ~ /size_t [a-z]/)
    form = result == "void" ? "subroutine" : "function"
    if (result != "void") {
        import(result)
        arguments = arguments "            " fortran_type(result) " :: " name "\n"
    }
    return "\n" wrapped("        " form " " name "(" names ") bind(C, name='" name "')") \
        (imports == "" ? "" : "            import ::" imports "\n") "            implicit none\n" arguments \
        "        end " form "\n"
}

{ line = trim(uncomment($0)) }
line ~ /^#define H2O95_VERSION / { version = $3 }
line ~ /^#define / && $2 !~ /^H2O95_(H|API|VERSION)$/ { fail("cannot read the macro " $2) }
line == "" || line ~ /^(#|extern "C"|}$)/ { next }

line == "enum {" {
    in_enum = 1
    constant_lines = constant_lines "\n"
    next
}
in_enum {
    if (line == "};")
        in_enum = 0
    else if (line ~ /^H2O95_[A-Z0-9_]+ = [0-9]+,?$/)
        add_constant($1, $3 + 0)
    else
        fail("cannot read the constant \"" line "\"")
    next
}

{ statement = trim(statement " " line) }
statement ~ /^typedef struct .*} h2o95_[a-z0-9_]+;$/ {
    split(statement, words, " ")
    gsub(/^[^{]*[{]|[}].*/, "", statement)
    structs[struct_names[++struct_count] = words[3]] = statement
    statement = ""
}
statement ~ /^H2O95_API .*\);$/ {
    prototypes[++routine_count] = substr(statement, length("H2O95_API ") + 1)
    statement = ""
}

END {
    if (failed)
        exit 1
    if (statement != "")
        fail("cannot read \"" substr(statement, 1, 60) "\"")
    print "! Fortran interfaces to libh2o95 and libh2o92. h2o95.h describes each name, and docs/fortran.md what differs."
    print "! Printed from that header by module.awk: make fortran-module."
    print "module h2o95"
    print "    use, intrinsic :: iso_c_binding, only: c_char, c_double, c_int, c_null_char, c_ptr, c_size_t"
    print "    implicit none\n"
    print "    character(len=*), parameter :: H2O95_MODULE_VERSION = " version
    printf "%s", constant_lines
    for (i = 1; i <= struct_count; i++)
        printf "%s", struct_text(struct_names[i], structs[struct_names[i]])
    printf "\n    interface"
    for (i = 1; i <= routine_count; i++)
        printf "%s", routine_text(prototypes[i])
    print "    end interface"
    print "end module"
}
