/* What the two headers say of models and of published databases, in the worker. */
import {call, callForText, Instance, store} from "./instance";
import {CatalogueEntry, CatalogueFile, Facts, Jobs} from "./protocol";

/** The texts from index 0 to the first that is empty. */
function listed(textAt: (index: number) => string): string[] {
    const texts: string[] = [];
    for (let text; (text = textAt(texts.length));)
        texts.push(text);
    return texts;
}

function catalogueEntry(instance: Instance, name: string): CatalogueEntry {
    const about = (key: string): string => callForText(instance, "supcrtne_catalogue_text", name, key);
    const ofFile = (file: number, key: string): string => {
        const capacity = call(instance, "supcrtne_catalogue_file", name, file, key, 0, 0) + 1;
        const text = store(instance, new Uint8Array(capacity));
        call(instance, "supcrtne_catalogue_file", name, file, key, capacity, text);
        return instance.UTF8ToString(text);
    };
    const files = listed(file => ofFile(file, "path")).map((path, file): CatalogueFile =>
        ({path, url: ofFile(file, "url"), size: call(instance, "supcrtne_catalogue_size", name, file)}));
    return {name, contents: about("contents"), licence: about("licence"), citation: about("citation"), files};
}

export function facts(instance: Instance): Facts {
    const names = listed(index => callForText(instance, "supcrtne_catalogue_name", index));
    return {
        version: callForText(instance, "supcrtne_version"),
        catalogue: names.map(name => catalogueEntry(instance, name)),
        models: Object.fromEntries(["water", "eos", "dielectric", "scale"].map(key =>
            [key, listed(index => callForText(instance, "h2o95_option_name", key, index))])),
    };
}

export function check(instance: Instance, {name, file, bytes}: Jobs["check"]["input"]): boolean {
    return call(instance, "supcrtne_catalogue_check", name, file, store(instance, bytes), bytes.length, 0) === 0;
}
