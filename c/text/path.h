/* The parts of a file's path. */
#ifndef TEXT_PATH_H
#define TEXT_PATH_H

/* Where the last part of a path starts, after any folders, and on Windows any drive. */
static inline const char *supcrtne_base_name(const char *path)
{
    const char *name = path;
    for (const char *at = path; *at; at++) {
#ifdef _WIN32
        if (*at == '\\' || (*at == ':' && at == path + 1))
            name = at + 1;
#endif
        if (*at == '/')
            name = at + 1;
    }
    return name;
}

#endif
