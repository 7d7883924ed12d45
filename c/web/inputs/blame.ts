/* Which field a message of the programs is about. */
import {SAMPLES_FILE} from "../engine/protocol";
import {Field} from "./field";

const BAD_USAGE = 2;

function mentions(text: string, {plan}: Field): boolean {
    return text.replace(/"[^"]*"/g, "").split(/[\s,;:()]+/).includes(plan.flag ?? " ");
}

/** The field whose flag or file opens the message, with the rest of the message. */
export function placeOf(text: string, fields: Field[]): [Field, string] | undefined {
    const flagged = fields.find(({plan}) => plan.flag && text.startsWith(`${plan.flag}: `));
    if (flagged)
        return [flagged, text.slice(text.indexOf(" ") + 1)];
    const samples = fields.find(({plan}) => plan.key === "samples");
    if (samples && text.startsWith(`${SAMPLES_FILE}:`))
        return [samples, text.slice(SAMPLES_FILE.length + 1).replace(/^\d/, "line $&").trimStart()];
    return undefined;
}

/** Advice to run another command becomes advice on where to look. */
export function inWordsOfThePage(text: string): string {
    return text.replace(/--db (\w+) has more, and "supcrtne databases" lists the others/, "choose $1 or another under Database")
        .replace('"supcrtne species" lists', "the Species view lists").replace("'h2o95 props' lists them", "choose from the list")
        .replace(/,? or --(con|rxn) FILE.*/, "");
}

/** For the message that ended a run. If it names several flags, an empty field is the likelier cause; but samples
 * are only ever the alternative. */
export function blame(text: string, status: number, fields: [Field, ...Field[]]): [Field, string] {
    const named = fields.filter(field => !field.control.disabled && mentions(text, field) && (field.plan.key !== "samples" || field.given));
    const likely = status === BAD_USAGE ? named.find(field => !field.given) ?? named[0] : named[0];
    return placeOf(text, fields) ?? [fields.find(({plan}) => plan.clue?.test(text)) ?? likely ?? fields[0], text];
}
