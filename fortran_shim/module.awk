# Prints a Fortran module from a C header: awk -f module.awk c/include/NAME.h
# It knows only the forms that the headers use, and stops on any other.

BEGIN {
    module = ARGV[1]
    gsub(/.*\/|\.h$/, "", module)
    prefix = toupper(module) "_"
    # An argument that is left out is NULL. That needs Fortran 2018, and h2o95 is promised as Fortran 2008.
    has_optional = module != "h2o95"
}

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

function decimal(literal,    i, value) {
    if (!sub(/^0x/, "", literal))
        return literal
    for (i = 1; i <= length(literal); i++)
        value = 16 * value + index("123456789abcdef", tolower(substr(literal, i, 1)))
    return sprintf("%.0f", value)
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
function struct_text(name, body,    members, n, i, base, type, declarators, m, j, zero, out) {
    out = "\n    type, bind(C) :: " type_name(name) "\n"
    n = split(body, members, ";")
    for (i = 1; i < n; i++) {
        members[i] = trim(members[i])
        sub(/^const /, "", members[i])
        base = members[i]
        sub(/ .*/, "", base)
        m = split(substr(members[i], length(base) + 2), declarators, ",")
        for (j = 1; j <= m; j++) {
            type = gsub(/\*(const )?/, "", declarators[j]) ? "ptr" : base
            if (trim(declarators[j]) !~ /^[A-Za-z][A-Za-z0-9_]*(\[[A-Z0-9_]+\])*$/)
                fail("cannot read the member \"" members[i] "\" of " name)
            zero = type in structs ? type_name(type) "()" : type ~ /^(ptr|char)$/ ? "c_null_" type : 0
            out = out "        " fortran_type(type) " :: " component(trim(declarators[j])) " = " zero "\n"
        }
    }
    return out "    end type\n"
}

function import(type) {
    if (!index(imports ",", " " kind_of(type) ","))
        imports = imports (imports == "" ? " " : ", ") kind_of(type)
}

# A handle is a c_ptr. Any other pointer is an array if it is text, an input of a routine that takes a length,
# or an output that follows a length. An output is inout, since a failure leaves it as it was.
function argument_text(routine, parameter, has_length, after_length,    bare, words, stars, type, constant, role, array) {
    constant = parameter ~ /^const [^*]*\*[^*]*$|\*const \*/
    bare = " " parameter
    stars = gsub(/\*/, " ", bare)
    gsub(/ const /, " ", bare)
    if (split(bare, words, " ") != 2 || words[2] !~ /^[A-Za-z][A-Za-z0-9_]*$/ || stars > 2)
        fail("cannot read the parameter \"" parameter "\" of " routine)
    type = words[1] == "void" && constant && stars == 1 ? "char" : words[1]
    # The text to copy or to free is one that the library returned.
    if (stars && (type in handles || stars == 2 || (words[2] == "text" && routine ~ /_(copy_text|text_copy|text_free)$/))) {
        type = "ptr"
        stars--
    }
    import(type)
    names = names (names == "" ? "" : ", ") words[2]
    if (type == "ptr")
        array = stars && (constant || (after_length && parameter ~ /^const char /))
    else
        array = stars && (type == "char" || ((constant ? has_length : after_length) && type !~ /^size_t$|_(options|error)$/))
    role = !stars ? "value, intent(in)" : constant ? "intent(in)" : "intent(inout)"
    if (stars && has_optional && (array || !(words[1] in handles)))
        role = role ", optional"
    return "            " fortran_type(type) ", " role " :: " words[2] (array ? "(*)" : "") "\n"
}

function routine_text(prototype,    head, list, name, result, parameters, n, i, after_length, arguments, form) {
    head = list = prototype
    sub(/\(.*/, "", head)
    gsub(/^[^(]*\(|\);$/, "", list)
    list = trim(list)
    name = head
    sub(/.*[ *]/, "", name)
    result = head ~ /\*/ ? "ptr" : trim(substr(head, 1, length(head) - length(name)))
    if (toupper(name) in constants)
        fail(name " is spelt like a constant")
    imports = names = ""
    n = list == "void" ? 0 : split(list, parameters, ",")
    for (i = 1; i <= n; i++) {
        arguments = arguments argument_text(name, trim(parameters[i]), list ~ /size_t [a-z]/, after_length)
        after_length = after_length || parameters[i] ~ /size_t [a-z]/
    }
    form = result == "void" ? "subroutine" : "function"
    if (result != "void") {
        import(result)
        arguments = arguments "            " fortran_type(result) " :: " name "\n"
    }
    return "\n" wrapped("        " form " " name "(" names ") bind(C, name='" name "')") \
        (imports == "" ? "" : wrapped("            import ::" imports)) "            implicit none\n" arguments \
        "        end " form "\n"
}

{ line = trim(uncomment($0)) }
line ~ "^#define " prefix "VERSION " { version = $3 }
line ~ /^#define / && $2 !~ "^" prefix "(H|H_INCLUDED|API|VERSION)$" { fail("cannot read the macro " $2) }
line == "" || line ~ /^(#|extern "C"|}$)/ { next }

line == "enum {" {
    in_enum = 1
    constant_lines = constant_lines "\n"
    next
}
{ statement = trim(statement " " line) }

in_enum {
    if (statement ~ /=$/)
        next
    if (statement == "};")
        in_enum = 0
    else if (statement ~ "^" prefix "[A-Z0-9_]+ = (0|-?[1-9][0-9]*|0x[0-9A-Fa-f]+),?$" && split(statement, words, "[ ,]"))
        add_constant(words[1], decimal(words[3]))
    else
        fail("cannot read the constant \"" statement "\"")
    statement = ""
    next
}
statement ~ /^typedef struct [a-z0-9_]+ [a-z0-9_]+;$/ {
    split(statement, words, " ")
    handles[words[3]] = 1
    statement = ""
}
statement ~ /^typedef struct [a-z0-9_]+ [{][^{}]*[}] [a-z0-9_]+;$/ {
    split(statement, words, " ")
    gsub(/^[^{]*[{]|[}].*/, "", statement)
    structs[struct_names[++struct_count] = words[3]] = statement
    statement = ""
}
statement ~ "^" prefix "API [^;]*[)];$" {
    prototypes[++routine_count] = substr(statement, length(prefix "API ") + 1)
    statement = ""
}

END {
    if (failed)
        exit 1
    if (statement != "")
        fail("cannot read \"" substr(statement, 1, 60) "\"")
    print "! Fortran interfaces to lib" module ". " module ".h describes each name, and docs/libraries.md what differs."
    print "! Printed from that header by module.awk."
    print "module " module
    print "    use, intrinsic :: iso_c_binding, only: c_char, c_double, c_int, c_null_char, " \
        (has_optional ? "c_null_ptr, " : "") "c_ptr, c_size_t"
    print "    implicit none"
    if (version != "")
        print "\n    character(len=*), parameter :: " prefix "MODULE_VERSION = " version
    printf "%s", constant_lines
    for (i = 1; i <= struct_count; i++)
        printf "%s", struct_text(struct_names[i], structs[struct_names[i]])
    printf "\n    interface"
    for (i = 1; i <= routine_count; i++)
        printf "%s", routine_text(prototypes[i])
    print "    end interface"
    print "end module"
}
