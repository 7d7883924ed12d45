/* Databases by name, and folders. Each download is from a server that the test runs on loopback. */
#include "supcrtne.h"
#include "support/command.h"
#include "support/sheet.h"
#include "support/test.h"
#include "text/sha256.h"

#include <arpa/inet.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

/* ---- The server ---- */

static void send_text(int client, const char *text)
{
    send(client, text, strlen(text), MSG_NOSIGNAL);
}

/* It serves the folder "served" below /ok/, and logs each path. The other prefixes misbehave. */
static void answer(int client)
{
    char request[2048] = "", path[512] = "";
    for (size_t n = 0; !strstr(request, "\r\n\r\n") && read(client, request + n, 1) == 1 && n < 2000;)
        n++;
    sscanf(request, "GET %511s", path);
    FILE *log = fopen(scratch_path("log"), "a");
    fprintf(log, "%s\n", path);
    fclose(log);
    const char *file = strchr(path + 1, '/'), *body = read_whole(scratch_path(test_format("served%s", file)));
    if (!body) {
        send_text(client, "HTTP/1.0 404 Not Found\r\n\r\n");
    } else if (strstr(path, "/moved/") == path) {
        send_text(client, test_format("HTTP/1.0 302 Found\r\nLocation: /ok%s\r\n\r\n", file));
    } else if (strstr(path, "/endless/") == path) {
        send_text(client, "HTTP/1.0 200 OK\r\n\r\n");
        while (send(client, body, strlen(body), MSG_NOSIGNAL) > 0)
            continue;
    } else {
        send_text(client, test_format("HTTP/1.0 200 OK\r\nContent-Length: %zu\r\n\r\n", strlen(body)));
        send(client, body, strstr(path, "/cut/") == path ? strlen(body) / 2 : strlen(body), MSG_NOSIGNAL);
    }
}

typedef struct {
    pid_t process;
    int port;
} server;

static server start_server(void)
{
    run("mkdir served && cp -R \"$DATA\"/databases/*.dat \"$DATA\"/csv-databases/* served && chmod -R u+w "
        "served");
    struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    socklen_t size = sizeof address;
    int listener = socket(AF_INET, SOCK_STREAM, 0);
    if (listener < 0 || bind(listener, (struct sockaddr *)&address, size) != 0 || listen(listener, 16) != 0 ||
        getsockname(listener, (struct sockaddr *)&address, &size) != 0)
        abort();
    pid_t process = fork();
    if (process < 0)
        abort();
    if (process == 0) {
        alarm(300);
        for (int client; (client = accept(listener, NULL, NULL)) >= 0; close(client))
            answer(client);
        _exit(1);
    }
    close(listener);
    return (server){process, ntohs(address.sin_port)};
}

static void stop_server(server running)
{
    kill(running.process, SIGKILL);
    waitpid(running.process, NULL, 0);
}

static command_result run_with(server running, const char *prefix, const char *command)
{
    return run("export SUPCRTNE_DATA=kept/here SUPCRTNE_MIRROR=http://127.0.0.1:%d/%s; %s", running.port,
               prefix, command);
}

#define NEEDS_CURL()                                                                                         \
    do {                                                                                                     \
        NEEDS_DATA();                                                                                        \
        if (run("command -v curl").status != 0)                                                              \
            SKIP("curl is absent");                                                                          \
    } while (0)

#define TABLE " 'CALCITE + H+ = Ca+2 + HCO3-' -T 100C -P 500bar --format csv"

/* ---- The catalogue ---- */

/* Against sha256sum, at the lengths where the padding changes. */
TEST(catalogue, sha256_is_that_of_the_system)
{
    if (run("command -v sha256sum").status != 0)
        SKIP("sha256sum is absent");
    unsigned char bytes[200];
    for (size_t i = 0; i < sizeof bytes; i++)
        bytes[i] = (unsigned char)(i * 37 + 200);
    static const size_t sizes[] = {0, 1, 55, 56, 63, 64, 65, 119, 120, 128, 200};
    for (size_t i = 0; i < COUNT(sizes); i++) {
        char sum[SHA256_TEXT_SIZE];
        supcrtne_sha256(bytes, sizes[i], sum);
        scratch_write_bytes("bytes", bytes, sizes[i]);
        CHECK_CONTAINS(run("sha256sum bytes").out, sum);
    }
}

TEST(catalogue, every_file_has_its_published_address_and_sum)
{
    NEEDS_DATA();
    const char *published = read_whole(data_path("csv-databases/downloads.tsv")), *name;
    for (int i = 1; (name = supcrtne_catalogue_name(i)); i++) {
        CHECK(supcrtne_catalogue_size(name, 0) > 0);
        for (int file = 0; supcrtne_catalogue_size(name, file) > 0; file++) {
            char path[256], url[256], sum[80];
            supcrtne_catalogue_file(name, file, "path", sizeof path, path);
            supcrtne_catalogue_file(name, file, "url", sizeof url, url);
            supcrtne_catalogue_file(name, file, "sha256", sizeof sum, sum);
            const char *row =
                test_format("\n%s\t%s\t%s\t%zu\t", path, url, sum, supcrtne_catalogue_size(name, file));
            CHECK_THAT(strstr(published, row), "%s", row);
        }
    }
}

/* ---- Downloads ---- */

TEST(catalogue, a_name_is_downloaded_once_and_gives_the_numbers_of_its_file)
{
    NEEDS_CURL();
    server mirror = start_server();
    command_result first = run_with(mirror, "ok/", "supcrtne table --db slop16" TABLE);
    CHECK(first.status == 0);
    CHECK_CONTAINS(first.err, "LGPL-2.1");
    CHECK_CONTAINS(first.err, "doi:10.5281/zenodo.2630820");
    CHECK_CONTAINS(first.err, "database slop16");
    CHECK(strcmp(first.out, run("supcrtne table --db served/slop16.dat" TABLE).out) == 0);
    command_result second = run_with(mirror, "ok", "supcrtne table --db SLOP16" TABLE);
    CHECK(strcmp(first.out, second.out) == 0 && !strstr(second.err, "download"));
    CHECK(strcmp(run("cat log; ls -A kept/here").out, "/ok/slop16.dat\nslop16.dat\n") == 0);

    command_result list = run_with(mirror, "ok", "supcrtne databases --format csv");
    CHECK_CONTAINS(list.out, "\nslop16,yes,1,612501,");
    CHECK_CONTAINS(list.out, "\nslop07,no,");
    CHECK_CONTAINS(run_with(mirror, "ok", "supcrtne convert --db slop16 -o kept/here/slop16.dat").err,
                   "would overwrite the input");
    stop_server(mirror);
}

TEST(catalogue, every_name_opens_and_runs_at_once_do_no_harm)
{
    NEEDS_CURL();
    server mirror = start_server();
    command_result racing = run_with(
        mirror, "ok",
        "for i in 1 2 3; do supcrtne databases --fetch obigt >/dev/null || echo failed & done; wait");
    CHECK_THAT(!*racing.out, "%s", racing.err);
    for (int i = 0; supcrtne_catalogue_name(i); i++)
        CHECK_CONTAINS(
            run_with(mirror, "ok",
                     test_format("supcrtne databases --format csv --fetch %s", supcrtne_catalogue_name(i)))
                .out,
            test_format("\n%s,yes,", supcrtne_catalogue_name(i)));
    CHECK(!*run("diff -r kept/here served | grep -v '^Only in served'").out);
    stop_server(mirror);
}

TEST(catalogue, a_failed_or_changed_download_leaves_nothing)
{
    static const char *const cases[][3] = {
        {"ok", "slop98", "SHA-256 is"},  {"ok", "slop07", "it has 5 bytes"},
        {"ok", "worm", "404"},           {"cut", "slop16", "cannot download"},
        {"moved", "slop16", "redirect"}, {"endless", "slop16", "more than 612501 bytes"}};
    NEEDS_CURL();
    server mirror = start_server();
    run("cd served && tr 7 8 <slop98.dat >x && mv x slop98.dat && echo page >slop07.dat && rm "
        "WORM/references.csv");
    for (size_t i = 0; i < COUNT(cases); i++) {
        test_context("%s %s", cases[i][0], cases[i][1]);
        command_result result =
            run_with(mirror, cases[i][0], test_format("supcrtne species --db %s", cases[i][1]));
        CHECK(result.status == 1 && !*result.out);
        CHECK_CONTAINS(result.err, cases[i][2]);
        CHECK(run("test -e kept").status != 0);
    }
    CHECK(!strstr(run("cat log").out, "/ok/slop16"));
    stop_server(mirror);
}

TEST(catalogue, a_mirror_is_reached_with_no_proxy)
{
    NEEDS_CURL();
    server mirror = start_server();
    CHECK(
        run_with(mirror, "ok",
                 "no_proxy= NO_PROXY= http_proxy=${SUPCRTNE_MIRROR%/ok} supcrtne databases --fetch sprons92")
            .status == 0);
    CHECK(strcmp(run("cat log").out, "/ok/sprons92.dat\n") == 0);
    stop_server(mirror);
}

/* ---- With no download ---- */

#define NO_CURL "PATH=$BUILD/bin SUPCRTNE_DATA=kept supcrtne "

TEST(catalogue, without_curl_the_error_says_which_file_to_put_where)
{
    command_result result = run(NO_CURL "species --db slop98");
    CHECK(result.status == 1);
    CHECK_CONTAINS(result.err, "curl was not found");
    CHECK_CONTAINS(result.err, "/original.slop98.dat at kept/slop98.dat");
    CHECK_CONTAINS(run("PATH=$BUILD/bin SUPCRTNE_DATA= HOME=$PWD XDG_CACHE_HOME= supcrtne databases").out,
                   "/supcrtne\n");
    NEEDS_DATA();
    CHECK(run("mkdir kept && cp \"$DATA/databases/slop98.dat\" kept && " NO_CURL "species --db slop98")
              .status == 0);
}

TEST(catalogue, a_changed_file_is_neither_used_nor_replaced)
{
    run("mkdir kept && echo mine >kept/slop16.dat");
    command_result result = run(NO_CURL "species --db slop16");
    CHECK(result.status == 1);
    CHECK_CONTAINS(result.err, "kept/slop16.dat: not the published file");
    CHECK(run(NO_CURL "databases --fetch slop16").status == 1);
    CHECK_CONTAINS(run(NO_CURL "databases --format csv").out, "\nslop16,changed,");
    CHECK(strcmp(run("cat kept/*").out, "mine\n") == 0);
}

TEST(catalogue, a_file_wins_over_a_name_and_a_wrong_name_is_explained)
{
    CHECK(run("cp \"$SOURCE/reference_tables/starter_species.txt\" slop16 && " NO_CURL "species --db slop16")
              .status == 0);
    CHECK_CONTAINS(run(NO_CURL "species --db slop98.dat").err, "the name slop98");
    CHECK_CONTAINS(run(NO_CURL "species --db slop17").err, "supcrtne databases");
    command_result result = run(NO_CURL "databases --fetch ../slop17");
    CHECK(result.status == 2);
    CHECK_CONTAINS(result.err, "starter, sprons92, slop98");
}

/* ---- Folders ---- */

#define QUARTZ " 'quartz = SiO2(aq)' -T 300C -P 1kbar --format csv"

TEST(catalogue, each_layout_of_a_folder_gives_the_database_of_its_name)
{
    static const char *const folders[] = {"R", "R/extdata", "R/extdata/OBIGT/", "source", "python"};
    NEEDS_DATA();
    run("mkdir -p R/extdata/thermo source python && cp -R \"$DATA\"/csv-databases/OBIGT "
        "\"$DATA\"/csv-databases/Berman R/extdata && "
        "chmod -R u+w R && mv R/extdata/OBIGT/refs.csv R/extdata/thermo && ln -s ../R source/inst && ln -s "
        "../R python/data");
    const char *named = run("SUPCRTNE_DATA=$DATA/csv-databases supcrtne table --db obigt" QUARTZ).out;
    CHECK_CONTAINS(named, "quartz = SiO2");
    for (size_t i = 0; i < COUNT(folders); i++) {
        test_context("%s", folders[i]);
        CHECK(strcmp(run("supcrtne table --db %s" QUARTZ, folders[i]).out, named) == 0);
    }
    CHECK_CONTAINS(run("supcrtne convert --db R -o R/extdata/thermo/refs.csv").err,
                   "would overwrite the input");

    /* A table of Berman's that no catalogue knows, with 1 kJ more in H of quartz. */
    run("cd R/extdata/Berman && sed -n '1p; /^quartz,/s/-910700/-909700/p' Ber88_1988.csv >New_2030.csv");
    sheet before = sheet_parse(named, ','), after = sheet_parse(run("supcrtne table --db R" QUARTZ).out, ',');
    CHECK_NEAR(sheet_number(&after, 0, "dG_J/mol") - sheet_number(&before, 0, "dG_J/mol"), -1000, 1e-6);

    /* WORM's folder also holds tables of reactions. */
    CHECK(run("supcrtne table --db \"$DATA/csv-databases/WORM\"" QUARTZ).status == 0);
}

TEST(catalogue, another_folder_stands_for_its_csv_files)
{
    command_result empty = run("mkdir mine && supcrtne species --db mine");
    CHECK(empty.status == 1);
    CHECK_CONTAINS(empty.err, "holds no CSV files");
    run("supcrtne convert -o mine/all.csv && echo junk | tee mine/notes.txt mine/._all.csv 'mine/~$all.csv'");
    CHECK(run("supcrtne table --db mine" QUARTZ).status == 0);
}
