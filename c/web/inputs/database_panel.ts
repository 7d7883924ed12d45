/* Choosing databases: by name, or as files. Nothing is requested until the user presses a button that names the host. */
import {button, causeOf, counted, element} from "../dom";
import {CatalogueEntry} from "../engine/protocol";
import {addressOf, Databases, Layer, layerText} from "./databases";
import {Field, folded} from "./field";

const MOST_FILE_BYTES = 100_000_000;

function sizeText(files: {size: number}[]): string {
    return `${Math.ceil(files.reduce((sum, file) => sum + file.size, 0) / 1000).toLocaleString("en")} kB`;
}

export class DatabasePanel {
    readonly box: HTMLElement;
    readonly menu = new Field({key: "db", label: "Database", flag: "--db", choices: []});
    private readonly layering = new Field({key: "layering", label: "Lay the next choice over this one", kind: "check"});
    /* It is never read from the address, so that no link can direct a download. */
    private readonly mirror = new Field({
        key: "mirror", label: "Mirror", example: "https://example.org/databases",
        hint: "Downloads then come from this address alone. It is no part of a link.",
    });
    private readonly cards = element("div", {class: "layers", "aria-live": "polite"});
    private readonly credits = element("div", {class: "hint"});
    private readonly forget = button("Forget the published files that this browser keeps",
                                     () => void this.databases.forgetPublished().then(() => this.change(this.databases.layers)),
                                     {class: "quiet"});
    private readonly trouble = element("p", {class: "message error", role: "alert"});
    private readonly downloads = new Map<string, AbortController>();
    private readonly failures = new Map<string, string>();

    constructor(private readonly databases: Databases, private readonly onChange: () => void) {
        const chooser = element("input", {type: "file", multiple: "", hidden: ""});
        chooser.addEventListener("change", () => {
            void this.take(Array.from(chooser.files ?? []));
            chooser.value = "";
        });
        this.menu.control.addEventListener("change", () => this.pick(this.menu.value));
        const own = element("p", {class: "hint"}, button("Open a file…", () => chooser.click()), " or drop one on the page");
        this.box = element("div", {class: "group"}, this.menu.box, this.cards, own, this.layering.box, this.trouble, chooser,
                           folded("Citation and mirror", this.mirror, this.credits, this.forget));
        this.box.addEventListener("input", event => event.stopPropagation());
        this.mirror.control.addEventListener("input", () => this.show());
    }

    show(): void {
        const {catalogue, layers} = this.databases, only = layers.length === 1 ? layers[0]?.entry : undefined;
        const label = (entry: CatalogueEntry): string =>
            this.databases.lacking(entry).length ? `${entry.name} (${sizeText(entry.files)} to download)` : entry.name;
        this.menu.control.replaceChildren(...only ? [] : [new Option(layers.map(layer => layer.name).join(" + "), "")],
                                          ...catalogue.map(entry => new Option(label(entry), entry.name)));
        this.menu.control.value = only?.name ?? "";
        this.forget.hidden = !this.databases.holdsPublished;
        this.cards.replaceChildren(...layers.map(layer => this.card(layer, layers.length > 1)));
        this.credits.replaceChildren(...layers.flatMap(({entry}) =>
            entry ? [element("p", {}, `Cite ${entry.name} as: ${entry.citation}`), element("p", {}, `Licence: ${entry.licence}`)] : []));
    }

    private card(layer: Layer, among: boolean): HTMLElement {
        const {entry, name} = layer, card = element("div", {class: "layer"});
        card.append(element("p", {class: "hint"}, among ? `${name}: ` : "", entry?.contents ?? "Your own file. It stays on this computer."));
        if (among)
            card.append(button("Remove", () => this.change(this.databases.layers.filter(each => each !== layer)),
                               {class: "quiet", "aria-label": `Remove ${name}`}));
        if (!this.databases.isHere(layer))
            card.append(element("div", {class: "request"}, ...entry ? this.request(entry) :
                [element("p", {}, `This link needs the file “${name}”, which links do not carry. Open it, or drop it on the page.`)]));
        return card;
    }

    private request(entry: CatalogueEntry): HTMLElement[] {
        const lacking = this.databases.lacking(entry), running = this.downloads.get(entry.name);
        if (running)
            return [element("p", {}, `Downloading ${entry.name}…`),
                    element("progress", {max: String(entry.files.length), value: String(entry.files.length - lacking.length)}),
                    button("Stop", () => running.abort())];
        const mirror = this.mirror.given, failure = this.failures.get(entry.name);
        const hosts = new Set(lacking.map(file => addressOf(file, mirror).split("/")[2]));
        const links = lacking.map(file =>
            element("li", {}, element("a", {href: file.url, target: "_blank", rel: "noreferrer"}, file.path)));
        return [
            element("p", failure ? {class: "message error"} : {}, failure ??
                    `${entry.name} is not part of this page. Its ${sizeText(lacking)} are downloaded once, checked and kept ` +
                    "in this browser. The request holds none of your inputs."),
            button(`Download from ${[...hosts].join(" and ")}`, () => void this.download(entry), {class: "primary"}),
            element("p", {}, `Or get ${lacking.length === 1 ? "this file" : `these ${counted(lacking.length, "file")}`} ` +
                             `yourself, and drop ${lacking.length === 1 ? "it" : "them"} on the page:`),
            element("ul", {}, ...links),
        ];
    }

    private change(layers: Layer[]): void {
        this.databases.use(layers.map(layerText));
        this.show();
        this.onChange();
    }

    private choose(chosen: Layer[]): void {
        const below = this.layering.given ? this.databases.layers : [];
        this.change([...below.filter(layer => !chosen.some(each => each.name === layer.name)), ...chosen]);
    }

    private pick(name: string): void {
        const entry = this.databases.catalogue.find(each => each.name === name);
        if (!entry)
            return;
        this.trouble.textContent = "";
        this.choose([{name, entry}]);
    }

    private async download(entry: CatalogueEntry): Promise<void> {
        const mirror = this.mirror.given, usable = /^(https?:\/\/[^/\s]+.*)?$/i.test(mirror);
        this.mirror.say("error", usable ? "" : "Give an address that starts with https:// or http://");
        if (!usable || this.downloads.has(entry.name))
            return;
        const controller = new AbortController();
        this.downloads.set(entry.name, controller);
        this.failures.delete(entry.name);
        this.show();
        try {
            await this.databases.download(entry, mirror, controller.signal, () => this.show());
        } catch (error) {
            if (!controller.signal.aborted)
                this.failures.set(entry.name, causeOf(error));
        }
        this.downloads.delete(entry.name);
        this.change(this.databases.layers);
    }

    /** Files that the name in use lacks complete it. Otherwise they are the user's own. */
    async take(files: File[]): Promise<void> {
        const added: Layer[] = [], troubles: string[] = [], own = new Map<string, Uint8Array>();
        const attempt = async (name: string, action: () => unknown): Promise<void> => {
            try {
                await action();
            } catch (error) {
                troubles.push(`${name}: ${causeOf(error)}`);
            }
        };
        const lacking = this.databases.layers.flatMap(({entry}) => entry ? this.databases.lacking(entry) : []);
        let completing = false;
        for (const file of files.sort((a, b) => a.name < b.name ? -1 : 1))
            await attempt(file.name, async () => {
                if (file.size > MOST_FILE_BYTES)
                    throw new Error(`it is larger than the limit of ${MOST_FILE_BYTES / 1e6} MB`);
                const bytes = new Uint8Array(await file.arrayBuffer());
                if (await this.databases.offer(bytes))
                    completing = true;
                else if (lacking.some(({path}) => path.split("/").pop() === file.name))
                    throw new Error("it is not the published file, and was not used. To use it as your own, choose starter first.");
                else
                    own.set(file.name, bytes);
            });
        for (const [name, bytes] of own)
            await attempt(name, () => added.push(...this.takeOwn(name, bytes)));
        if (completing && added.length)
            troubles.push(`Not needed, and not used: ${added.splice(0).map(layer => layer.name).join(", ")}`);
        this.trouble.textContent = troubles.join("\n");
        if (added.length)
            this.choose(added);
        else
            this.change(this.databases.layers);
    }

    /** A file that a link waits for goes to its place. Any other is returned as a new layer. */
    private takeOwn(name: string, bytes: Uint8Array): Layer[] {
        const {databases} = this, waiting = databases.layers.filter(each => !each.entry && !databases.isHere(each));
        const layer = databases.keep(name, bytes);
        const wanted = waiting.find(each => each.fingerprint === layer.fingerprint) ??
                       waiting.find(each => each.name === layer.name);
        if (!wanted)
            return [layer];
        databases.use(databases.layers.map(each => layerText(each === wanted ? layer : each)));
        if (wanted.fingerprint && wanted.fingerprint !== layer.fingerprint)
            throw new Error("it differs from the file that the link was made with, so the results may differ too.");
        return [];
    }
}
