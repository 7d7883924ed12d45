/* Stands in for curl. It prints the file that its last argument names, as a path. */
#include <fcntl.h>
#include <io.h>
#include <stdio.h>

int wmain(int argc, wchar_t **argv)
{
    _setmode(_fileno(stdout), _O_BINARY);
    FILE *served = _wfopen(argv[argc - 1], L"rb");
    if (!served) {
        fputs("not served\n", stderr);
        return 22;
    }
    for (int byte; (byte = getc(served)) != EOF;)
        putchar(byte);
    return 0;
}
