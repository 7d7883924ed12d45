/* The page: its views, and the address that holds their inputs. */
import {Calculation} from "./calculation";
import {button, byId, causeOf} from "./dom";
import {compileModule, Engine} from "./engine/engine";
import {columnOf, parseTable, Table} from "./engine/output";
import {Facts} from "./engine/protocol";
import {Pairs, readAddress, writeAddress} from "./inputs/address";
import {Completion} from "./inputs/completion";
import {DatabasePanel} from "./inputs/database_panel";
import {Databases} from "./inputs/databases";
import {recallFiles} from "./inputs/kept";
import {Results} from "./results/results";
import {exportView} from "./views/export";
import {reactionsView} from "./views/reactions";
import {speciesView} from "./views/species";
import {modelFields, View} from "./views/view";
import {waterView} from "./views/water";

/** Browsers limit how often the address may change. */
const ADDRESS_DELAY_MS = 300;

async function tableOf(engine: Engine, words: string[], files = new Map<string, Uint8Array>()): Promise<Table> {
    return parseTable((await engine.ask("run", {words: [...words, "--format", "csv"], files})).head);
}

class Page {
    private readonly reactions: View;
    private readonly views: View[];
    private view: View;
    private readonly databases: Databases;
    private readonly panel: DatabasePanel;
    private readonly completion: Completion;
    private readonly results = new Results(() => this.recordSoon());
    private readonly calculation: Calculation;
    private addressTimer = 0;

    /** The helper does the short jobs, so that they never wait for a calculation or are stopped with it. */
    constructor(engine: Engine, private readonly helper: Engine, facts: Facts, properties: Table,
                published: Map<string, Uint8Array>) {
        const models = modelFields(facts);
        this.view = this.reactions = reactionsView(models);
        this.views = [this.reactions, waterView(models, properties), speciesView(name => this.showSpecies(name)), exportView(models)];
        this.completion = new Completion(this.reactions.fields[0]);
        this.databases = new Databases(facts.catalogue, published, helper);
        this.panel = new DatabasePanel(this.databases, () => {
            this.changed();
            void this.listSpecies();
        });
        this.calculation = new Calculation(engine, this.databases, this.panel.menu, this.results);

        byId("version").textContent = facts.version;
        byId("views").append(...this.views.map(view => button(view.label, () => this.switchTo(view), {id: `view-${view.name}`})));
        byId("inputs").addEventListener("input", () => this.changed());
        byId("inputs").addEventListener("submit", event => event.preventDefault());
        byId("copy-link").addEventListener("click", () => void this.copyLink());
        addEventListener("hashchange", () => this.followLink());
        addEventListener("dragover", event => event.preventDefault());
        addEventListener("drop", event => this.drop(event));
        byId("skip").addEventListener("click", () => byId("results").focus());
    }

    private drop(event: DragEvent): void {
        const files = Array.from(event.dataTransfer?.files ?? []);
        if (event.defaultPrevented || !files[0])
            return;
        event.preventDefault();
        if (this.view.takeFile)
            this.view.takeFile(files[0]);
        else
            void this.panel.take(files);
    }

    followLink(): void {
        clearTimeout(this.addressTimer);
        const pairs = readAddress(), all = (key: string): string[] => pairs.filter(pair => pair[0] === key).map(pair => pair[1]);
        const view = this.views.find(each => each.name === all("view")[0]) ?? this.reactions;
        const isUsed = ([key, value]: Pairs[number]): boolean =>
            key === "view" ? value === view.name : key === "db" || key === "plot" || view.fields.some(({plan}) => plan.key === key);
        const unused = pairs.filter(pair => !isUsed(pair)).map(([key, value]) => `${key}=${value}`.slice(0, 80));
        for (const field of view.fields) {
            const values = all(field.plan.key);
            if (values.length)
                field.value = values.join(field.plan.kind === "lines" ? "\n" : ",");
            else
                field.reset();
        }
        this.databases.use(all("db").filter(text => text));
        this.panel.show();
        this.open(view, all("plot")[0] ?? "");
        byId("notice").textContent = unused.length ? `These parts of the link were not used: ${unused.join(", ")}` : "";
        void this.listSpecies();
    }

    private open(view: View, plotted: string): void {
        this.view = view;
        for (const each of this.views)
            byId(`view-${each.name}`).setAttribute("aria-current", each === view ? "page" : "false");
        byId("inputs").replaceChildren(...view.above, ...view.usesDatabase ? [this.panel.box] : [], ...view.below);
        this.results.plotted = plotted;
        this.results.clear();
        this.results.setStale("");
        this.calculation.update(view);
    }

    private switchTo(view: View): void {
        this.open(view, "");
        this.recordSoon();
    }

    private showSpecies(name: string): void {
        this.reactions.fields[0].value = name;
        this.switchTo(this.reactions);
        this.reactions.fields[0].control.focus();
    }

    private changed(): void {
        this.calculation.update(this.view);
        this.recordSoon();
    }

    private recordSoon(): void {
        byId("notice").textContent = "";
        clearTimeout(this.addressTimer);
        this.addressTimer = window.setTimeout(() => this.record(), ADDRESS_DELAY_MS);
    }

    private record(): void {
        const {view} = this, pairs: Pairs = view === this.reactions ? [] : [["view", view.name]];
        for (const {plan, value, control} of view.fields)
            if (!control.disabled && (value || plan.initial))
                pairs.push([plan.key, value]);
        if (view.usesDatabase)
            pairs.push(...this.databases.texts().map((text): Pairs[number] => ["db", text]));
        if (this.results.plotted)
            pairs.push(["plot", this.results.plotted]);
        writeAddress(pairs);
    }

    private async copyLink(): Promise<void> {
        this.record();
        const copy = byId("copy-link");
        try {
            await navigator.clipboard.writeText(location.href);
            copy.textContent = "Copied";
            setTimeout(() => copy.textContent = "Copy link", 2000);
        } catch {
            byId("notice").textContent = "The browser did not allow copying. The link is in its address bar.";
        }
    }

    private async listSpecies(): Promise<void> {
        this.completion.species = [];
        if (!this.databases.ready)
            return;
        const table = await tableOf(this.helper, ["supcrtne", "species", ...this.databases.words()], this.databases.files());
        const formulas = columnOf(table, "formula"), kinds = columnOf(table, "class");
        this.completion.species = columnOf(table, "name").map((name, i) => ({name, formula: formulas[i] ?? "", kind: kinds[i] ?? ""}));
    }
}

async function start(): Promise<void> {
    const code = await compileModule(), engine = new Engine(code), helper = new Engine(code);
    const known = await Promise.all([helper.ask("facts", null), tableOf(engine, ["h2o95", "props"]), recallFiles()]);
    new Page(engine, helper, ...known).followLink();
}

start().catch(error => {
    byId("stale").textContent = `The page could not start: ${causeOf(error)}. It needs a browser with WebAssembly SIMD.`;
});
