/* SHA-256, to tell a published file from any other. */
#ifndef TEXT_SHA256_H
#define TEXT_SHA256_H

#include <stddef.h>

enum {
    SHA256_TEXT_SIZE = 65
};

/* 64 hexadecimal digits in lower case, and a NUL. */
void supcrtne_sha256(const void *bytes, size_t size, char text[SHA256_TEXT_SIZE]);

#endif
