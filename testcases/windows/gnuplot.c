/* Stands in for gnuplot. Its picture is each of its arguments on a line, every byte value, and the script
 * that the last argument names. */
#include <fcntl.h>
#include <io.h>
#include <stdio.h>

int wmain(int argc, wchar_t **argv)
{
    _setmode(_fileno(stdout), _O_BINARY);
    FILE *script = _wfopen(argv[argc - 1], L"rb");
    if (!script) {
        fputs("no script\n", stderr);
        return 1;
    }
    for (int i = 1; i < argc - 1; i++)
        printf("%ls\n", argv[i]);
    for (int byte = 0; byte < 256; byte++)
        putchar(byte);
    for (int byte; (byte = getc(script)) != EOF;)
        putchar(byte);
    return 0;
}
