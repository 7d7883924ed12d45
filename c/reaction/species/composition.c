/* The table of the elements, and sums of them. */
#include "reaction/species/composition.h"

#include "text/ascii.h"

#include <math.h>

/* Atomic weights are IUPAC's of 1989, as in the databases of the speciation codes. Entropies are CODATA's key
 * values (Cox et al. 1989) where there is one, and otherwise those of the NBS tables (Wagman et al. 1982) or
 * of the NEA's reviews. They audit records, and complete those of CSV databases, whose own table has the same
 * values. */
static const struct {
    char symbol[3];
    const char *name;
    double mass, entropy;
} elements[ELEMENT_END] = {
    /* clang-format off */
    {"", "", NAN, NAN},
    {"H", "Hydrogen", 1.00794, 65.340},          {"He", "Helium", 4.002602, 126.153},
    {"Li", "Lithium", 6.941, 29.12},             {"Be", "Beryllium", 9.012182, 9.50},
    {"B", "Boron", 10.811, 5.90},                {"C", "Carbon", 12.011, 5.74},
    {"N", "Nitrogen", 14.00674, 95.8045},         {"O", "Oxygen", 15.9994, 102.576},
    {"F", "Fluorine", 18.9984, 101.3955},         {"Ne", "Neon", 20.1797, 146.328},
    {"Na", "Sodium", 22.98977, 51.30},           {"Mg", "Magnesium", 24.305, 32.67},
    {"Al", "Aluminum", 26.98154, 28.30},         {"Si", "Silicon", 28.0855, 18.81},
    {"P", "Phosphorus", 30.97376, 41.09},        {"S", "Sulfur", 32.066, 32.054},
    {"Cl", "Chlorine", 35.4527, 111.5405},         {"Ar", "Argon", 39.948, 154.846},
    {"K", "Potassium", 39.0983, 64.68},          {"Ca", "Calcium", 40.078, 41.59},
    {"Sc", "Scandium", 44.95591, 34.64},         {"Ti", "Titanium", 47.88, 30.72},
    {"V", "Vanadium", 50.9415, 28.91},           {"Cr", "Chromium", 51.9961, 23.77},
    {"Mn", "Manganese", 54.93805, 32.01},        {"Fe", "Iron", 55.847, 27.28},
    {"Co", "Cobalt", 58.9332, 30.04},            {"Ni", "Nickel", 58.69, 29.87},
    {"Cu", "Copper", 63.546, 33.15},             {"Zn", "Zinc", 65.39, 41.63},
    {"Ga", "Gallium", 69.723, 40.88},            {"Ge", "Germanium", 72.61, 31.09},
    {"As", "Arsenic", 74.92159, 35.1},           {"Se", "Selenium", 78.96, 42.44},
    {"Br", "Bromine", 79.904, 76.105},           {"Kr", "Krypton", 83.80, 164.085},
    {"Rb", "Rubidium", 85.4678, 76.78},          {"Sr", "Strontium", 87.62, 52.3},
    {"Y", "Yttrium", 88.90585, 44.43},           {"Zr", "Zirconium", 91.224, 38.99},
    {"Nb", "Niobium", 92.90638, 36.40},          {"Mo", "Molybdenum", 95.94, 28.66},
    {"Tc", "Technetium", 98, 33.5},              {"Ru", "Ruthenium", 101.07, 28.53},
    {"Rh", "Rhodium", 102.9055, 31.51},          {"Pd", "Palladium", 106.42, 37.57},
    {"Ag", "Silver", 107.8682, 42.55},           {"Cd", "Cadmium", 112.411, 51.80},
    {"In", "Indium", 114.82, 57.82},             {"Sn", "Tin", 118.71, 51.18},
    {"Sb", "Antimony", 121.75, 45.69},           {"Te", "Tellurium", 127.60, 49.71},
    {"I", "Iodine", 126.90447, 58.07},           {"Xe", "Xenon", 131.29, 169.685},
    {"Cs", "Cesium", 132.90543, 85.23},          {"Ba", "Barium", 137.327, 62.8},
    {"La", "Lanthanum", 138.9055, 56.9},         {"Ce", "Cerium", 140.115, 72.0},
    {"Pr", "Praseodymium", 140.90765, 73.2},     {"Nd", "Neodymium", 144.24, 71.5},
    {"Pm", "Promethium", 145, NAN},              {"Sm", "Samarium", 150.36, 69.58},
    {"Eu", "Europium", 151.965, 77.78},          {"Gd", "Gadolinium", 157.25, 68.07},
    {"Tb", "Terbium", 158.92534, 73.22},         {"Dy", "Dysprosium", 162.50, 74.77},
    {"Ho", "Holmium", 164.93032, 75.3},          {"Er", "Erbium", 167.26, 73.18},
    {"Tm", "Thulium", 168.93421, 74.01},         {"Yb", "Ytterbium", 173.04, 59.87},
    {"Lu", "Lutetium", 174.967, 50.96},          {"Hf", "Hafnium", 178.49, 43.56},
    {"Ta", "Tantalum", 180.9479, 41.51},         {"W", "Tungsten", 183.85, 32.64},
    {"Re", "Rhenium", 186.207, 36.86},           {"Os", "Osmium", 190.2, 32.6},
    {"Ir", "Iridium", 192.22, 35.48},            {"Pt", "Platinum", 195.08, 41.63},
    {"Au", "Gold", 196.96654, 47.40},            {"Hg", "Mercury", 200.59, 75.90},
    {"Tl", "Thallium", 204.3833, 64.18},         {"Pb", "Lead", 207.2, 64.80},
    {"Bi", "Bismuth", 208.98037, 56.74},         {"Po", "Polonium", 209, NAN},
    {"At", "Astatine", 210, NAN},                {"Rn", "Radon", 222, 176.21},
    {"Fr", "Francium", 223, 95.4},               {"Ra", "Radium", 226.025, 71},
    {"Ac", "Actinium", 227.028, 56.5},           {"Th", "Thorium", 232.0381, 51.8},
    {"Pa", "Protactinium", 231.03588, 51.9},     {"U", "Uranium", 238.0289, 50.20},
    {"Np", "Neptunium", 237.048, 50.46},         {"Pu", "Plutonium", 244, 54.46},
    {"Am", "Americium", 243, 55.4},              {"Cm", "Curium", 247, NAN},
    {"Bk", "Berkelium", 247, NAN},               {"Cf", "Californium", 251, NAN},
    {"Es", "Einsteinium", 252, NAN},             {"Fm", "Fermium", 257, NAN},
    {"Md", "Mendelevium", 258, NAN},             {"No", "Nobelium", 259, NAN},
    {"Lr", "Lawrencium", 262, NAN},
    /* clang-format on */
};

int supcrtne_element_find(const char *symbol, size_t length)
{
    /* The elements whose symbols start with each letter. A 0 ends each list. */
    static const unsigned char by_letter[26][12] = {['A' - 'A'] = {13, 18, 33, 47, 79, 85, 89, 95},
                                                    ['B' - 'A'] = {5, 4, 35, 56, 83, 97},
                                                    ['C' - 'A'] = {6, 17, 20, 24, 27, 29, 48, 55, 58, 96, 98},
                                                    ['D' - 'A'] = {66},
                                                    ['E' - 'A'] = {63, 68, 99},
                                                    ['F' - 'A'] = {9, 26, 87, 100},
                                                    ['G' - 'A'] = {31, 32, 64},
                                                    ['H' - 'A'] = {1, 2, 67, 72, 80},
                                                    ['I' - 'A'] = {53, 49, 77},
                                                    ['K' - 'A'] = {19, 36},
                                                    ['L' - 'A'] = {3, 57, 71, 103},
                                                    ['M' - 'A'] = {12, 25, 42, 101},
                                                    ['N' - 'A'] = {7, 10, 11, 28, 41, 60, 93, 102},
                                                    ['O' - 'A'] = {8, 76},
                                                    ['P' - 'A'] = {15, 46, 59, 61, 78, 82, 84, 91, 94},
                                                    ['R' - 'A'] = {37, 44, 45, 75, 86, 88},
                                                    ['S' - 'A'] = {16, 14, 21, 34, 38, 50, 51, 62},
                                                    ['T' - 'A'] = {22, 43, 52, 65, 69, 73, 81, 90},
                                                    ['U' - 'A'] = {92},
                                                    ['V' - 'A'] = {23},
                                                    ['W' - 'A'] = {74},
                                                    ['X' - 'A'] = {54},
                                                    ['Y' - 'A'] = {39, 70},
                                                    ['Z' - 'A'] = {30, 40}};
    if (length < 1 || length > 2 || !ascii_is_upper(symbol[0]))
        return 0;
    int second = length == 2 ? symbol[1] : 0;
    const unsigned char *element = by_letter[symbol[0] - 'A'];
    while (*element && elements[*element].symbol[1] != second)
        element++;
    return *element;
}

const char *supcrtne_element_symbol(int element)
{
    return elements[element].symbol;
}

const char *supcrtne_element_name(int element)
{
    return elements[element].name;
}

double supcrtne_element_mass(int element)
{
    return elements[element].mass;
}

/* Entropy of the element in its reference state at 298.15 K and 1 bar, in J/K per mole of atoms; NaN if it is
 * not listed. */
static double element_entropy(int element)
{
    return elements[element].entropy;
}

bool supcrtne_composition_add(composition *sum, int element, double count)
{
    int i = 0;
    while (i < sum->n && sum->element[i] != element)
        i++;
    if (i == sum->n) {
        if (count == 0)
            return true;
        if (i == COMPOSITION_CAPACITY)
            return false;
        sum->element[sum->n++] = element;
        sum->count[i] = 0;
    }
    sum->count[i] += count;
    return true;
}

double supcrtne_composition_count(const composition *of, int element)
{
    for (int i = 0; i < of->n; i++)
        if (of->element[i] == element)
            return of->count[i];
    return 0;
}

double supcrtne_composition_mass(const composition *of)
{
    double mass = 0;
    for (int i = 0; i < of->n; i++)
        mass += of->count[i] * supcrtne_element_mass(of->element[i]);
    return mass;
}

/* An ion forms from the elements and H+, giving off half an H2 for each positive charge. */
double supcrtne_composition_entropy(const composition *of)
{
    double entropy = -of->charge * element_entropy(ELEMENT_H);
    for (int i = 0; i < of->n; i++)
        entropy += of->count[i] * element_entropy(of->element[i]);
    return of->n > 0 ? entropy : NAN;
}

bool supcrtne_composition_same_elements(const composition *a, const composition *b)
{
    if (a->n != b->n)
        return false;
    for (int i = 0; i < a->n; i++) {
        double other =
            b->element[i] == a->element[i] ? b->count[i] : supcrtne_composition_count(b, a->element[i]);
        if (fabs(a->count[i] - other) > 1e-9)
            return false;
    }
    return true;
}

bool supcrtne_composition_is_within(const composition *of, const bool chosen[ELEMENT_END])
{
    for (int i = 0; i < of->n; i++)
        if (!chosen[of->element[i]] && of->element[i] != ELEMENT_H && of->element[i] != ELEMENT_O)
            return false;
    return of->n > 0;
}
