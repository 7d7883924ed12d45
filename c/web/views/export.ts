/* A whole database for another program: supcrtne export. */
import {element} from "../dom";
import {Field} from "../inputs/field";
import {commandLine, Models, View} from "./view";

const TARGETS = [
    {to: "phreeqc", program: "PHREEQC", fileName: "supcrtne.phreeqc.dat"},
    {to: "eq36", program: "EQ3/6", fileName: "data0.sne"},
    {to: "gwb", program: "Geochemist’s Workbench", fileName: "supcrtne.tdat"},
    {to: "pflotran", program: "PFLOTRAN", fileName: "supcrtne.pflotran.dat"},
    {to: "pflotran-hpt", program: "PFLOTRAN at high P and T", fileName: "supcrtne.hpt.dat"},
];

export function exportView(models: Models): View {
    const to = new Field({key: "to", label: "For", flag: "--to", initial: "phreeqc",
                          choices: TARGETS.map(target => [target.to, target.program])});
    const T = new Field({key: "T", label: "Temperature", flag: "-T", example: "0.01 to 300 °C",
                         hint: "Eight values for EQ3/6 and GWB; a range such as 25,250C for PHREEQC."});
    const P = new Field({key: "P", label: "Pressure", flag: "-P", example: "sat"});
    const elements = new Field({key: "elements", label: "Only H, O and these", flag: "--elements", example: "Na,Ca,C,Cl"});
    const basis = new Field({key: "basis", label: "Other basis species", flag: "--basis", example: "CO3-2,Fe+3"});
    const inorganic = new Field({key: "no-organics", label: "Leave out organic species", flag: "--no-organics", kind: "check"});
    const fields: View["fields"] = [to, T, P, elements, basis, inorganic, ...models.fields];
    return {
        name: "export", label: "Export", fields, usesDatabase: true,
        above: [element("div", {class: "group"}, to.box, T.box, P.box),
                element("div", {class: "group"}, elements.box, basis.box, inorganic.box)],
        below: [models.box],
        question(database) {
            const target = TARGETS.find(each => each.to === to.given.toLowerCase());
            return {words: commandLine("supcrtne export", fields, database), report: true,
                    title: `Database for ${target?.program}`, fileName: target?.fileName ?? ""};
        },
    };
}
