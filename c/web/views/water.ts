/* The water calculator: h2o95 state, sat and compare. */
import {element} from "../dom";
import {Table} from "../engine/output";
import {Field, folded, sideBySide} from "../inputs/field";
import {Samples} from "../inputs/samples";
import {choicesOf, commandLine, compareSwitch, conditionsHint, isSaturation, Models, View} from "./view";

/** A box to tick for each property, kept in step with the list of names in the field. */
function propertyPicker(field: Field, meanings: Map<string, string>): {box: HTMLElement; update(): void} {
    const chosen = (): string[] => field.value.split(",").map(name => name.trim()).filter(name => name);
    const ticks = [...meanings].filter(([name]) => name !== "T" && name !== "P").map(([name, meaning]) => {
        const tick = element("input", {type: "checkbox"});
        tick.addEventListener("input", () =>
            field.value = [...chosen().filter(each => each !== name), ...tick.checked ? [name] : []].join(","));
        return {name, tick, label: element("label", {}, tick, element("code", {}, name), element("span", {}, meaning))};
    });
    return {box: element("div", {class: "picker"}, ...ticks.map(each => each.label)),
            update: () => ticks.forEach(({name, tick}) => tick.checked = chosen().includes(name))};
}

/** properties is the table of h2o95 props. */
export function waterView(models: Models, properties: Table): View {
    const meanings = new Map(properties.rows.map(([name = "", , meaning = ""]) => [name, meaning]));
    const T = new Field({key: "T", label: "Temperature", flag: "-T", initial: "25:600:25C", example: "25C"});
    const P = new Field({key: "P", label: "Pressure", flag: "-P", initial: "250,500,1000bar", example: "1bar, or sat"});
    const rho = new Field({key: "rho", label: "Density, in place of P", flag: "--rho", example: "0.8g/cm3"});
    const h = new Field({key: "enthalpy", label: "Enthalpy, in place of T", flag: "--enthalpy", example: "507kJ/kg"});
    const s = new Field({key: "entropy", label: "Entropy, in place of T", flag: "--entropy", example: "1.5kJ/kg/K"});
    const samples = new Samples("well, T (C), P (bar)\nW-1, 182, 140", "A sheet with T, and P or density; or P with h or s.",
                                [T, P, rho, h, s]);
    const props = new Field({key: "props", label: "Properties", flag: "--props", initial: "rho,h,s,cp,viscosity,eps,pKw", example: "all"});
    const phase = new Field({key: "phase", label: "Phase, even if metastable", flag: "--phase",
                             choices: choicesOf("stable", ["liquid", "vapour"])});
    const compare = compareSwitch(), picker = propertyPicker(props, meanings);
    const fields: View["fields"] = [T, P, rho, h, s, samples, samples.saturated, props, phase, compare, ...models.fields];

    const inputs = (): string[] =>
        samples.given ? ["T"] : h.given ? ["P", "h", "H_app"] : s.given ? ["P", "s", "S_app"] :
        isSaturation(P) ? ["T"] : isSaturation(T) ? ["P", "Psat"] : ["T", rho.given ? "rho" : "P"];
    return {
        name: "water", label: "Water", fields, usesDatabase: false, extras: {meanings}, takeFile: file => samples.take(file),
        above: [
            element("div", {class: "group"}, T.box, P.box, conditionsHint(), samples.box, samples.saturated.box),
            element("div", {class: "group"}, props.box, folded("Choose from a list", picker.box)),
            element("div", {class: "group"}, compare.box),
        ],
        below: [folded("More conditions", rho, h, s, sideBySide(phase)), models.box],
        question() {
            samples.settle();
            picker.update();
            P.control.disabled ||= rho.given !== "";
            T.control.disabled ||= h.given !== "" || s.given !== "";
            const onCurve = [P, T].find(isSaturation), bothPhases = onCurve && [T, P].some(field => field.given && !isSaturation(field));
            const words = compare.given ? commandLine("h2o95 compare", fields, []) :
                          bothPhases ? commandLine("h2o95 sat", fields.filter(field => field !== onCurve), []) :
                          commandLine("h2o95 state", fields, []);
            return {words, title: onCurve ? "Water at saturation" : "Water", fileName: "water.csv", samples: samples.value,
                    typedUnits: samples.given.split("\n", 1)[0] || `${T.given} ${P.given}`,
                    layout: {kind: samples.given ? "samples" : "grid", inputs: inputs()}};
        },
    };
}
