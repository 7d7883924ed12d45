/* The tables of fields, and the markers of values that are not known. */
#include "reaction/files/record_layout.h"

#define AT(member) offsetof(species, member)

enum {
    AQUEOUS_LINES = 3
};

/* Johnson et al. (1992) for SUPCRT92, and Zimmer et al. (2016) for SUPCRTBL. */
/* clang-format off */
static const record_line state_92 = {4, {
    {"G", AT(G), 1, true, 7, 18, 1}, {"H", AT(H), 1, true, 21, 32, 1}, {"S", AT(S), 1, true, 35, 42, 3},
    {"V", AT(V), 1, false, 45, 52, 3}}};
static const record_line phase_92 = {7, {
    {"a", AT(heat_capacity[0].a), 1, true, 7, 18, 6}, {"b", AT(heat_capacity[0].b), 1e-3, true, 21, 32, 6},
    {"c", AT(heat_capacity[0].c), 1e5, true, 35, 46, 6}, {"Ttr", AT(transition[0].T), 1, false, 49, 55, 2},
    {"Htr", AT(transition[0].H), 1, true, 58, 65, 1}, {"Vtr", AT(transition[0].V), 1, false, 68, 77, 3},
    {"dP/dT", AT(transition[0].slope), 1, false, 80, 89, 3}}};
static const record_line limit = {1, {{"Tmax", AT(T_max), 1, false, 9, 15, 2}}};
static const record_line aqueous_92[AQUEOUS_LINES] = {
    {3, {{"G", AT(G), 1, true, 7, 16, 0}, {"H", AT(H), 1, true, 19, 28, 0}, {"S", AT(S), 1, true, 33, 40, 3}}},
    {4, {{"a1", AT(hkf.a1), 0.1, true, 7, 14, 4}, {"a2", AT(hkf.a2), 100, true, 19, 26, 4},
         {"a3", AT(hkf.a3), 1, true, 31, 38, 4}, {"a4", AT(hkf.a4), 1e4, true, 43, 50, 4}}},
    {4, {{"c1", AT(hkf.c1), 1, true, 7, 14, 4}, {"c2", AT(hkf.c2), 1e4, true, 19, 26, 4},
         {"omega", AT(hkf.omega), 1e5, true, 31, 38, 4}, {"charge", AT(hkf.z), 1, false, 50, 52, 0}}}};

static const record_line state_bl = {4, {
    {"G", AT(G), 1e3, true, 7, 18, 2}, {"H", AT(H), 1e3, true, 21, 32, 2}, {"S", AT(S), 1, true, 35, 42, 2},
    {"V", AT(V), 10, false, 45, 52, 3}}};
static const record_line phase_bl = {4, {
    {"a", AT(heat_capacity[0].a), 1e3, true, 7, 16, 4}, {"b", AT(heat_capacity[0].b), 0.01, true, 19, 28, 4},
    {"c", AT(heat_capacity[0].c), 1e3, true, 31, 40, 2}, {"d", AT(heat_capacity[0].d), 1e3, true, 43, 52, 4}}};
static const record_line tait = {5, {
    {"alpha", AT(tait.alpha), 1e-5, false, 9, 14, 2}, {"K", AT(tait.K0), 1e3, false, 17, 24, 1},
    {"K'", AT(tait.K1), 1, false, 27, 32, 2}, {"K''", AT(tait.K2), 1e-3, false, 35, 42, 4},
    {"atoms", AT(tait.atoms), 1, false, 45, 51, 3}}};
static const record_line landau = {3, {
    {"Tc", AT(landau.T_c), 1, false, 7, 14, 2}, {"Smax", AT(landau.S), 1, true, 17, 22, 2},
    {"Vmax", AT(landau.V), 1, false, 25, 31, 4}}};
static const record_line bragg_williams = {6, {
    {"dH", AT(bragg_williams.H), 1e3, true, 7, 12, 2}, {"dV", AT(bragg_williams.V), 1, false, 15, 21, 3},
    {"W", AT(bragg_williams.W_H), 1e3, true, 24, 29, 2}, {"Wv", AT(bragg_williams.W_V), 1, false, 31, 37, 3},
    {"n", AT(bragg_williams.n), 1, false, 39, 44, 2}, {"factor", AT(bragg_williams.factor), 1, false, 46, 50, 2}}};
static const record_line aqueous_bl[AQUEOUS_LINES] = {
    {3, {{"G", AT(G), 1e3, true, 7, 16, 3}, {"H", AT(H), 1e3, true, 19, 28, 3}, {"S", AT(S), 1, true, 31, 38, 3}}},
    {4, {{"a1", AT(hkf.a1), 0.1, true, 7, 15, 4}, {"a2", AT(hkf.a2), 100, true, 18, 26, 4},
         {"a3", AT(hkf.a3), 1, true, 29, 37, 4}, {"a4", AT(hkf.a4), 1e4, true, 40, 48, 4}}},
    {4, {{"c1", AT(hkf.c1), 1, true, 7, 15, 4}, {"c2", AT(hkf.c2), 1e4, true, 18, 26, 4},
         {"omega", AT(hkf.omega), 1e5, true, 29, 37, 4}, {"charge", AT(hkf.z), 1, false, 40, 42, 0}}}};
/* clang-format on */

enum {
    CP_FIELDS = 3, /* the last phase's line has no transition after them */
    SECTION_LANDAU = 1,
    SECTION_BRAGG_WILLIAMS = 2
};

static void add_maier_kelley_lines(int n_transitions, record_layout *layout)
{
    layout->own[layout->n++] = state_92;
    for (int phase = 0; phase <= n_transitions; phase++) {
        record_line *line = &layout->own[layout->n++];
        *line = phase_92;
        if (phase == n_transitions)
            line->n = CP_FIELDS;
        for (int i = 0; i < line->n; i++)
            line->field[i].offset +=
                (size_t)phase * (i < CP_FIELDS ? sizeof(species_heat_capacity) : sizeof(species_transition));
    }
}

void supcrtne_record_layout_of(species_family family, int section, record_layout *layout)
{
    if (section == SECTION_AQUEOUS) {
        layout->n = AQUEOUS_LINES;
        layout->line = family == FAMILY_SUPCRT92 ? aqueous_92 : aqueous_bl;
        return;
    }
    layout->n = 0;
    layout->line = layout->own;
    if (family == FAMILY_SUPCRT92) {
        add_maier_kelley_lines(section == SECTION_GAS ? 0 : section, layout);
    } else {
        layout->own[layout->n++] = state_bl;
        layout->own[layout->n++] = phase_bl;
        if (section != SECTION_GAS)
            layout->own[layout->n++] = tait;
        if (section == SECTION_LANDAU || section == SECTION_BRAGG_WILLIAMS)
            layout->own[layout->n++] = section == SECTION_LANDAU ? landau : bragg_williams;
    }
    layout->own[layout->n++] = limit;
}

void supcrtne_record_set_section(species *s, species_family family, int section)
{
    s->family = family;
    s->kind = section == SECTION_AQUEOUS ? SPECIES_AQUEOUS
              : section == SECTION_GAS   ? SPECIES_GAS
                                         : SPECIES_MINERAL;
    if (s->kind == SPECIES_MINERAL && family == FAMILY_SUPCRT92)
        s->n_transitions = section;
    else if (section == SECTION_LANDAU || section == SECTION_BRAGG_WILLIAMS)
        s->ordering = section == SECTION_LANDAU ? ORDERING_LANDAU : ORDERING_BRAGG_WILLIAMS;
}

int supcrtne_record_section(const species *s)
{
    if (s->kind != SPECIES_MINERAL)
        return s->kind == SPECIES_GAS ? SECTION_GAS : SECTION_AQUEOUS;
    if (s->ordering != ORDERING_NONE)
        return s->ordering == ORDERING_LANDAU ? SECTION_LANDAU : SECTION_BRAGG_WILLIAMS;
    return s->n_transitions;
}

const char *supcrtne_record_section_title(species_family family, int section)
{
    static const char *const titles[2][N_SECTIONS] = {
        {"minerals that do not undergo phase transitions", "minerals that undergo one phase transition",
         "minerals that undergo two phase transitions", "minerals that undergo three phase transitions",
         "gases", "aqueous species"},
        {"minerals that do not undergo phase transitions", "minerals that use Landau theory",
         "minerals that use Bragg-Williams theory", "abandoned", "gas species", "aqueous species"}};
    return titles[family][section];
}

double supcrtne_record_native_energy(species_family family)
{
    return family == FAMILY_SUPCRT92 ? JOULES_PER_CALORIE : 1;
}

/* The flag of a transition's field, or NULL. */
static bool *transition_flag(species *s, const record_field *field)
{
    const double *value = supcrtne_record_value(s, field);
    for (species_transition *t = s->transition; t < s->transition + s->n_transitions; t++) {
        if (value == &t->H)
            return &t->H_unknown;
        if (value == &t->V || value == &t->slope)
            return value == &t->V ? &t->V_unknown : &t->slope_unknown;
    }
    return NULL;
}

static unsigned unknown_bit(const record_field *field)
{
    size_t at = field->offset;
    if (at >= AT(heat_capacity) && at < AT(heat_capacity) + sizeof(((species *)0)->heat_capacity))
        return UNKNOWN_CP;
    if (at >= AT(hkf.a1) && at <= AT(hkf.a4))
        return UNKNOWN_HKF_VOLUME;
    return at == AT(G)   ? UNKNOWN_G
           : at == AT(H) ? UNKNOWN_H
           : at == AT(S) ? UNKNOWN_S
           : at == AT(V) ? UNKNOWN_V
                         : 0;
}

bool supcrtne_record_is_unknown(const species *s, const record_field *field)
{
    /* SUPCRTBL knows no marker, and its files have 0 for an H, or an H and S, that is not known. */
    if (s->family == FAMILY_SUPCRTBL && (s->unknown & (UNKNOWN_G | UNKNOWN_H)) == UNKNOWN_H &&
        (field->offset == AT(H) || field->offset == AT(S)))
        return false;
    species copy = *s;
    const bool *flag = transition_flag(&copy, field);
    return flag ? *flag : (s->unknown & unknown_bit(field)) && *supcrtne_record_value(&copy, field) == 0;
}

bool supcrtne_record_set_unknown(species *s, const record_field *field)
{
    bool *flag = transition_flag(s, field);
    if (flag)
        *flag = true;
    s->unknown |= unknown_bit(field);
    return flag || unknown_bit(field);
}
