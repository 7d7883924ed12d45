/* The published databases that have a name. Each address is pinned to a commit, so its bytes cannot change.
 */
#include "reaction/files/catalogue.h"

#include "text/ascii.h"

#include <string.h>

#define GITHUB "https://raw.githubusercontent.com/"
#define REAKTORO GITHUB "reaktoro/reaktoro/5304d3792accc4924113a29ff5b447da00170757/utilities/"
#define SUPCRT92 GITHUB "justinnhli/supcrt92/b832a0fdf9ccac9f7d138e687013c7c9a77de4cb/"
#define CHNOSZ GITHUB "jedick/CHNOSZ/9859efdecd3fe9e536bad95a48543058458a0d85/inst/extdata/"
#define WORM GITHUB "worm-portal/WORM-db/bfe8e4ea9f2a906bc55c3a3970a0f58031abe1a2/"
#define SLOP REAKTORO "supcrt-parser/original."

#define CHNOSZ_REFERENCES                                                                                    \
    {                                                                                                        \
        "OBIGT/refs.csv", CHNOSZ "thermo/", 64532,                                                           \
            "97139e1a0c079b1a872845c4f17936936152c75e5be1acefa0c4eecc8cc6e594"                               \
    }

static const catalogue_file no_files[] = {{0}};
static const catalogue_file sprons92[] = {
    {"sprons92.dat", SUPCRT92, 158569, "ab63c58f49b9b02705cc318fb01089d6371332543ea222a4fd47aee2a6c9228a"},
    {0}};
static const catalogue_file slop98[] = {
    {"slop98.dat", SLOP, 434872, "4863237ab2d119bb96c3fed8dc79bc05cbe25a3c99fdf080738b0a21c03735f5"}, {0}};
static const catalogue_file slop07[] = {
    {"slop07.dat", SLOP, 578941, "a4550135492e391e920e8ed3fa9d8de071c7c8bb7a1d3da11dac87a098df53ef"}, {0}};
static const catalogue_file slop16[] = {
    {"slop16.dat", SLOP, 612501, "ba85a229e28cabe56084bf1456a06adf524bb3799d11e3f0af2780bfaf23cac5"}, {0}};
static const catalogue_file spronsbl[] = {
    {"spronsbl.dat", REAKTORO "supcrtbl-parser/", 407463,
     "85d8fae53f7567c2524cf91ced765a7410058b1f9457ea9f0b0a672e8b61d90b"},
    {0}};
static const catalogue_file obigt[] = {{"OBIGT/H2O_aq.csv", CHNOSZ "OBIGT/", 342,
                                        "716ade24a048c3bb04459a94449b8a72c95dcb358b5ef868918280584d715858"},
                                       {"OBIGT/inorganic_aq.csv", CHNOSZ "OBIGT/", 91137,
                                        "d30093265c0fb6da4e595300463ed5e75e9a03a00db1787e19044bda8005b15b"},
                                       {"OBIGT/organic_aq.csv", CHNOSZ "OBIGT/", 89635,
                                        "c40c6ea89b256787ce50ed8861f4ede7ad93c975ecd4e16a3bfb06394b19ec79"},
                                       {"OBIGT/Berman_cr.csv", CHNOSZ "OBIGT/", 9100,
                                        "bc535aa8b71507c33c4cf7d1f4c4411a75daddab671ade1a59fba348e5eff200"},
                                       {"OBIGT/inorganic_cr.csv", CHNOSZ "OBIGT/", 43535,
                                        "993e44229060f7f048ff61670bef4f825af8d9c1018ccf23ffa3c57248c6204f"},
                                       {"OBIGT/organic_cr.csv", CHNOSZ "OBIGT/", 61023,
                                        "2b5de820bb40c5e65ef0cf4307eb8fd92243f1f8e5f81edfeaa4f6c056325e06"},
                                       {"OBIGT/inorganic_gas.csv", CHNOSZ "OBIGT/", 2144,
                                        "7fd70ba982484427cee1594df7608cae9156abcb916ca1eedd3f4cea65bcd394"},
                                       {"OBIGT/organic_gas.csv", CHNOSZ "OBIGT/", 33395,
                                        "54f014eb14078ecab25eb0e458382870cf95230c063386a5478667ee4499356d"},
                                       {"OBIGT/inorganic_liq.csv", CHNOSZ "OBIGT/", 372,
                                        "ac3dddd726ad604aa35a083adaea421366283aff61d632904a326bf5f23fa6dc"},
                                       {"OBIGT/organic_liq.csv", CHNOSZ "OBIGT/", 67935,
                                        "55d0460663066b9606188aa58671af738735305b1579290233a8b0e24142ae5c"},
                                       {"Berman/BDat17_2017.csv", CHNOSZ "Berman/", 249,
                                        "882389c90e92e7031c40d27a674df18d251ebe3e47395a3ec10baa3567e11745"},
                                       {"Berman/Ber88_1988.csv", CHNOSZ "Berman/", 8730,
                                        "2563b6a7782d6c24f58a070569d14b667a1f6c32457c687d176f8543592e850c"},
                                       {"Berman/Ber90_1990.csv", CHNOSZ "Berman/", 611,
                                        "e9d46a6552d5933f9ec361e15a96c82cc17507a9516c80136af7ab3c588c5f8d"},
                                       {"Berman/DS10_2010.csv", CHNOSZ "Berman/", 785,
                                        "f65b74f0da5ba6a7fa465a2b9ec9a0f7ef6a0ce58bb71ae687e17aa5d8de6515"},
                                       {"Berman/FDM+14_2014.csv", CHNOSZ "Berman/", 234,
                                        "222ee12592e41eba608b0a30123fdd3a6a34acd857da7562576c14a507d75734"},
                                       {"Berman/Got04_2004.csv", CHNOSZ "Berman/", 563,
                                        "f832d23e8a2281094e2981082e05da3619a4c881d0450991052ce457444466c8"},
                                       {"Berman/JUN92_1992.csv", CHNOSZ "Berman/", 359,
                                        "a6a6d2bbbb70a2743df2fc1ed827269e54b09ac1fca7f2ec19c023dbad6445a5"},
                                       {"Berman/SHD91_1991.csv", CHNOSZ "Berman/", 1609,
                                        "f681b07baf4ee48eb9a19ea78e2b696b33b5b4ca32839f50fa75ec6757fa5bc2"},
                                       {"Berman/VGT92_1992.csv", CHNOSZ "Berman/", 228,
                                        "74b882b1a5f54ebd8caedcd26cff383e066a7d443edc40fe8c2170afe51c2f52"},
                                       {"Berman/VPT01_2001.csv", CHNOSZ "Berman/", 341,
                                        "c08c60fab94be1083ec7ca46b37d78c91a34f358d08679d80a4c8022abb0fc3d"},
                                       {"Berman/VPV05_2005.csv", CHNOSZ "Berman/", 231,
                                        "00d6c261a0fcdef21d63b1fcdec3cbb864bfdff8d104d79b820a0282dac19cf0"},
                                       {"Berman/ZS92_1992.csv", CHNOSZ "Berman/", 1542,
                                        "c660579446c963aa2ad59dc57bef17e4db588b9ce896f908e6bce9dba531a0b8"},
                                       CHNOSZ_REFERENCES,
                                       {0}};
static const catalogue_file dew[] = {{"OBIGT/DEW.csv", CHNOSZ "OBIGT/", 29296,
                                      "7fabbbfa95b3320bb1545dfd199385a95f2521ce1731d5fee9c530d9d9341970"},
                                     CHNOSZ_REFERENCES,
                                     {0}};
static const catalogue_file worm[] = {
    {"WORM/wrm_data_latest.csv", WORM, 440578,
     "decdd2477ad7f1ddb5c5d23863cff4feadfd2041c76e3b8f7f1f52cca6e5edd5"},
    {"WORM/references.csv", WORM, 18486, "f3e2c4a86cb18290b04f81e5c9886353cbc53627be01a8f8b46e9302dd1e77ff"},
    {0}};

#define IN_REAKTORO "github.com/reaktoro/reaktoro", "none stated; the repository is LGPL-2.1"
#define IN_CHNOSZ "github.com/jedick/CHNOSZ, version 2.2.0-61", "GPL-3.0"
#define GEOPIG "GEOPIG (Shock et al.), doi:10.5281/zenodo.2630820"

static const catalogue_entry entries[] = {
    {"starter", "common minerals, gases and solutes", "built in", "that of this program",
     "the reference of each record", no_files},
    {"sprons92", "the database of SUPCRT92", "github.com/justinnhli/supcrt92", "none stated",
     "Johnson, Oelkers & Helgeson (1992), Comput. Geosci. 18, 899", sprons92},
    {"slop98", "SUPCRT92's, as extended in 1998", IN_REAKTORO, GEOPIG, slop98},
    {"slop07", "SUPCRT92's, as extended in 2007", IN_REAKTORO, GEOPIG, slop07},
    {"slop16", "SUPCRT92's, as extended in 2016", IN_REAKTORO, GEOPIG, slop16},
    {"spronsbl", "SUPCRTBL's, with Holland & Powell's minerals", IN_REAKTORO,
     "Zimmer et al. (2016), Comput. Geosci. 90, 97", spronsbl},
    {"obigt", "CHNOSZ's default, with Berman's minerals", IN_CHNOSZ,
     "Dick (2019), Front. Earth Sci. 7, 180; Berman (1988), J. Petrol. 29, 445", obigt},
    {"dew", "solutes for --water dew, to lay over obigt", IN_CHNOSZ,
     "Sverjensky, Harrison & Azzolini (2014), GCA 129, 125; Huang & Sverjensky (2019), GCA 254, 192", dew},
    {"worm", "the WORM Portal's, with Helgeson's minerals", "github.com/worm-portal/WORM-db", "none stated",
     "WORM Portal, Arizona State University, worm-portal.asu.edu", worm},
};
enum {
    N_ENTRIES = sizeof entries / sizeof *entries
};

const catalogue_entry *supcrtne_catalogue_entry(int index)
{
    return index >= 0 && index < N_ENTRIES ? &entries[index] : NULL;
}

const catalogue_entry *supcrtne_catalogue_find(const char *name)
{
    for (int i = 0; name && i < N_ENTRIES; i++)
        if (ascii_compare(entries[i].name, name) == 0)
            return &entries[i];
    return NULL;
}

void supcrtne_catalogue_write_url(sink *out, const catalogue_file *file)
{
    const char *slash = strrchr(file->path, '/');
    supcrtne_sink_text(out, file->url_start);
    for (const char *c = slash ? slash + 1 : file->path; *c; c++)
        if (*c == '+')
            supcrtne_sink_text(out, "%2B");
        else
            supcrtne_sink_char(out, *c);
}
