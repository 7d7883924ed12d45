/* SHA-256, as FIPS 180-4 defines it. */
#include "text/sha256.h"

#include <stdint.h>
#include <string.h>

enum {
    BLOCK = 64,
    LENGTH_FIELD = 8
};

/* The first 32 bits of the fractions of the cube roots of the first 64 primes. */
static const uint32_t K[64] = {
    0x428a2f98, 0x71374491, 0xb5c0fbcf, 0xe9b5dba5, 0x3956c25b, 0x59f111f1, 0x923f82a4, 0xab1c5ed5,
    0xd807aa98, 0x12835b01, 0x243185be, 0x550c7dc3, 0x72be5d74, 0x80deb1fe, 0x9bdc06a7, 0xc19bf174,
    0xe49b69c1, 0xefbe4786, 0x0fc19dc6, 0x240ca1cc, 0x2de92c6f, 0x4a7484aa, 0x5cb0a9dc, 0x76f988da,
    0x983e5152, 0xa831c66d, 0xb00327c8, 0xbf597fc7, 0xc6e00bf3, 0xd5a79147, 0x06ca6351, 0x14292967,
    0x27b70a85, 0x2e1b2138, 0x4d2c6dfc, 0x53380d13, 0x650a7354, 0x766a0abb, 0x81c2c92e, 0x92722c85,
    0xa2bfe8a1, 0xa81a664b, 0xc24b8b70, 0xc76c51a3, 0xd192e819, 0xd6990624, 0xf40e3585, 0x106aa070,
    0x19a4c116, 0x1e376c08, 0x2748774c, 0x34b0bcb5, 0x391c0cb3, 0x4ed8aa4a, 0x5b9cca4f, 0x682e6ff3,
    0x748f82ee, 0x78a5636f, 0x84c87814, 0x8cc70208, 0x90befffa, 0xa4506ceb, 0xbef9a3f7, 0xc67178f2};

static uint32_t rotate(uint32_t x, int bits)
{
    return x >> bits | x << (32 - bits);
}

static void add_block(uint32_t state[8], const unsigned char *block)
{
    uint32_t W[64];
    for (int t = 0; t < 16; t++, block += 4)
        W[t] = (uint32_t)block[0] << 24 | (uint32_t)block[1] << 16 | (uint32_t)block[2] << 8 | block[3];
    for (int t = 16; t < 64; t++) {
        uint32_t far = W[t - 15], near = W[t - 2];
        W[t] = W[t - 16] + (rotate(far, 7) ^ rotate(far, 18) ^ far >> 3) + W[t - 7] +
               (rotate(near, 17) ^ rotate(near, 19) ^ near >> 10);
    }
    uint32_t a = state[0], b = state[1], c = state[2], d = state[3], e = state[4], f = state[5], g = state[6],
             h = state[7];
    for (int t = 0; t < 64; t++) {
        uint32_t T1 = h + (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25)) + ((e & f) ^ (~e & g)) + K[t] + W[t];
        uint32_t T2 = (rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
        h = g, g = f, f = e, e = d + T1;
        d = c, c = b, b = a, a = T1 + T2;
    }
    const uint32_t mixed[8] = {a, b, c, d, e, f, g, h};
    for (int i = 0; i < 8; i++)
        state[i] += mixed[i];
}

typedef void block_adder(uint32_t state[8], const unsigned char *blocks, size_t n);

static void add_blocks(uint32_t state[8], const unsigned char *blocks, size_t n)
{
    for (size_t i = 0; i < n; i++)
        add_block(state, blocks + i * BLOCK);
}

/* Older compilers cannot ask the processor for these instructions. */
#if defined(__x86_64__) && (__GNUC__ >= 12 || __clang_major__ >= 19)
typedef int four_words __attribute__((vector_size(16)));
typedef uint32_t four_sums __attribute__((vector_size(16)));
typedef char four_words_bytes __attribute__((vector_size(16)));

static four_words plus(four_words a, four_words b)
{
    return (four_words)((four_sums)a + (four_sums)b);
}

/* x86 has instructions for two rounds, on the state in two halves, and for four words of the schedule. */
__attribute__((target("sha,sse4.1"))) static void add_blocks_x86(uint32_t state[8],
                                                                 const unsigned char *blocks, size_t n)
{
    four_words feba = (four_words)(four_sums){state[5], state[4], state[1], state[0]};
    four_words hgdc = (four_words)(four_sums){state[7], state[6], state[3], state[2]};
    for (; n > 0; n--, blocks += BLOCK) {
        four_words W[16], first = feba, second = hgdc;
#pragma GCC unroll 16
        for (size_t t = 0; t < 16; t++) {
            if (t < 4) {
                four_words_bytes b;
                memcpy(&b, blocks + t * sizeof b, sizeof b);
                W[t] = (four_words)__builtin_shufflevector(b, b, 3, 2, 1, 0, 7, 6, 5, 4, 11, 10, 9, 8, 15, 14,
                                                           13, 12);
            } else {
                four_words seventh_last = __builtin_shufflevector(W[t - 2], W[t - 1], 1, 2, 3, 4);
                W[t] = __builtin_ia32_sha256msg2(
                    plus(__builtin_ia32_sha256msg1(W[t - 4], W[t - 3]), seventh_last), W[t - 1]);
            }
            four_words added;
            memcpy(&added, K + 4 * t, sizeof added);
            added = plus(added, W[t]);
            second = __builtin_ia32_sha256rnds2(second, first, added);
            first =
                __builtin_ia32_sha256rnds2(first, second, __builtin_shufflevector(added, added, 2, 3, 2, 3));
        }
        feba = plus(feba, first);
        hgdc = plus(hgdc, second);
    }
    const int words[8] = {feba[3], feba[2], hgdc[3], hgdc[2], feba[1], feba[0], hgdc[1], hgdc[0]};
    memcpy(state, words, sizeof words);
}

static block_adder *fastest_adder(void)
{
    return __builtin_cpu_supports("sha") && __builtin_cpu_supports("sse4.1") ? add_blocks_x86 : add_blocks;
}
#else
static block_adder *fastest_adder(void)
{
    return add_blocks;
}
#endif

/* The tail always goes the portable way, so that every check of a sum tests that too. */
void supcrtne_sha256(const void *bytes, size_t size, char text[SHA256_TEXT_SIZE])
{
    /* The same of the square roots of the first 8. */
    uint32_t state[8] = {0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a,
                         0x510e527f, 0x9b05688c, 0x1f83d9ab, 0x5be0cd19};
    size_t rest = size % BLOCK, whole = size - rest;
    fastest_adder()(state, bytes, whole / BLOCK);

    unsigned char tail[2 * BLOCK] = {0};
    if (rest > 0)
        memcpy(tail, (const unsigned char *)bytes + whole, rest);
    tail[rest] = 0x80;
    size_t end = rest + 1 + LENGTH_FIELD <= BLOCK ? BLOCK : 2 * BLOCK;
    for (size_t i = 0; i < LENGTH_FIELD; i++)
        tail[end - 1 - i] = (unsigned char)((uint64_t)size * 8 >> 8 * i);
    add_blocks(state, tail, end / BLOCK);

    for (int i = 0; i < SHA256_TEXT_SIZE - 1; i++)
        text[i] = "0123456789abcdef"[state[i / 8] >> (28 - 4 * (i % 8)) & 15];
    text[SHA256_TEXT_SIZE - 1] = '\0';
}
