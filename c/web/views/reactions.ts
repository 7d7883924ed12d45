/* The view of reactions: supcrtne table and supcrtne compare. */
import {element} from "../dom";
import {Field, folded, sideBySide} from "../inputs/field";
import {Samples} from "../inputs/samples";
import {Layout} from "../results/curves";
import {choicesOf, commandLine, compareSwitch, conditionsHint, isSaturation, Models, View} from "./view";

/** The field grows with its equations, so that none is out of sight. */
const LINE_LENGTH = 30, MOST_ROWS = 10;

export function reactionsView(models: Models): View {
    const reaction = new Field({key: "reaction", label: "Reaction", kind: "lines", initial: "CALCITE + H+ = Ca+2 + HCO3-",
                                hint: "One a line, or a lone species.", clue: /^give a reaction/});
    const balance = new Field({key: "balance", label: "Balance with H₂O, H⁺ and O₂", flag: "--balance", kind: "check"});
    const basis = new Field({key: "basis", label: "First with", flag: "--basis", example: "K+ SiO2,aq"});
    const conserve = new Field({key: "conserve", label: "Keep", flag: "--conserve", example: "Al", clue: /: cannot conserve /});
    const T = new Field({key: "T", label: "Temperature", flag: "-T", initial: "0:300:25C", example: "25C"});
    const P = new Field({key: "P", label: "Pressure", flag: "-P", initial: "500,1000,2000bar", example: "1bar, or sat"});
    const rho = new Field({key: "rho", label: "Density of water, in place of P", flag: "--rho", example: "0.8g/cm3"});
    const logK = new Field({key: "logk", label: "Find where log K is", flag: "--logk", example: "0",
                            hint: "Give T or P as the interval to search, such as 300:900C."});
    const samples = new Samples("well, T (C), P (bar)\nW-1, 182, 140", "A sheet with T and P, and perhaps pH and loga:SPECIES.",
                                [T, P, rho, logK]);
    const compare = compareSwitch();
    const props = new Field({key: "props", label: "Compare beside log K", flag: "--props", example: "dG,dH,dS,dV,dCp"});
    const noFloor = new Field({key: "no-floor", label: "Let sat fall below 1 bar", flag: "--no-floor", kind: "check"});
    const pairs = new Field({key: "pairs", label: "Pair the lists; no grid", flag: "--pairs", kind: "check"});
    const pH = new Field({key: "pH", label: "pH", flag: "--pH", example: "7.5"});
    const logA = new Field({key: "loga", label: "Log activities", flag: "--loga", kind: "lines", separator: /[\n;]/,
                            example: "Ca+2=-3\nHCO3-=-2.5", hint: "One a line. They add log Q, the affinity and, with e-, Eh."});
    const energy = new Field({key: "energy", label: "Energy", flag: "--energy", choices: choicesOf("J", ["kJ", "cal"])});
    const phase = new Field({key: "phase", label: "Phase", flag: "--phase", choices: choicesOf("stable", ["liquid"])});
    const minerals = new Field({key: "minerals", label: "Minerals", flag: "--minerals",
                                choices: choicesOf("default", ["consistent", "original"])});
    const fields: View["fields"] = [reaction, balance, basis, conserve, T, P, rho, logK, samples, samples.saturated, compare,
                                    props, noFloor, pairs, pH, logA, energy, phase, minerals, ...models.fields];

    const layout = (): Layout => samples.given || pairs.given ? {kind: "samples", inputs: ["T"]} : {
        kind: logK.given ? "search" : "grid",
        inputs: isSaturation(P) ? ["T"] : isSaturation(T) ? ["P"] : ["T", rho.given ? "rho" : "P"],
    };
    return {
        name: "reactions", label: "Reactions", fields, usesDatabase: true,
        above: [
            element("div", {class: "group"}, reaction.box, balance.box),
            element("div", {class: "group"}, T.box, P.box, conditionsHint(), samples.box, samples.saturated.box),
            element("div", {class: "group"}, compare.box, props.box),
        ],
        below: [folded("Activities", pH, logA), folded("Balancing", sideBySide(basis, conserve)),
                folded("More conditions", rho, logK, noFloor, pairs, sideBySide(energy, phase), minerals), models.box],
        question(database) {
            samples.settle();
            P.control.disabled ||= rho.given !== "";
            props.box.hidden = props.control.disabled = !compare.given;
            const equations = reaction.given.split("\n").map(line => line.trim()).filter(line => line);
            const rows = equations.reduce((sum, line) => sum + Math.ceil(line.length / LINE_LENGTH), 0);
            reaction.control.setAttribute("rows", String(Math.min(Math.max(rows, 2), MOST_ROWS)));
            return {words: commandLine(compare.given ? "supcrtne compare" : "supcrtne table", fields, database, equations),
                    title: "Reactions", fileName: "reactions.csv", samples: samples.value, layout: layout()};
        },
    };
}
