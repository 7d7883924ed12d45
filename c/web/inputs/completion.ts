/* Completing the names of species as they are typed. */
import {element} from "../dom";
import {Field} from "./field";

export interface Species {
    name: string;
    formula: string;
    kind: string;
}

const MOST_SHOWN = 8;

/** The best first: the whole name, its start, the formula's start, and then any part of the name. */
function matches(all: Species[], typed: string): Species[] {
    const sought = typed.toLowerCase();
    const rank = ({name, formula}: Species): number => {
        const lower = name.toLowerCase();
        return [lower === sought, lower.startsWith(sought), formula.toLowerCase().startsWith(sought),
                lower.includes(sought)].indexOf(true);
    };
    return all.map(species => ({species, rank: rank(species)})).filter(each => each.rank >= 0)
        .sort((a, b) => a.rank - b.rank || a.species.name.length - b.species.name.length)
        .slice(0, MOST_SHOWN).map(each => each.species);
}

export class Completion {
    species: Species[] = [];
    private readonly list = element("ul", {id: "completions", role: "listbox", "aria-label": "Species", hidden: ""});
    private readonly text: HTMLTextAreaElement;
    private shown: Species[] = [];
    private active = 0;

    constructor(private readonly field: Field) {
        this.text = field.control as HTMLTextAreaElement;
        this.text.after(element("div", {class: "anchor"}, this.list));
        this.text.setAttribute("aria-autocomplete", "list");
        this.text.setAttribute("aria-controls", this.list.id);
        this.text.addEventListener("input", event => this.show(event.isTrusted ? this.candidates() : []));
        this.text.addEventListener("keydown", event => this.press(event));
        for (const name of ["blur", "click"])
            this.text.addEventListener(name, () => this.show([]));
    }

    /** The term before the caret, without its coefficient. A name may hold spaces, and start as 1,2- does. */
    private typed(): string {
        const end = this.text.selectionStart;
        const term = this.text.value.slice(Math.max(0, end - 200), end).split(/\s\+|[=>\n]/).pop() ?? "";
        return term.replace(/^\s*([\d./]+(?![\d./,-])\s*)?/, "");
    }

    /** None once the term is a whole name, so that Enter and Tab then do what they always do. */
    private candidates(): Species[] {
        const typed = this.typed(), found = typed.length < 2 ? [] : matches(this.species, typed);
        return found[0]?.name === typed ? [] : found;
    }

    private show(species: Species[], active = 0): void {
        this.shown = species;
        this.active = active;
        this.list.hidden = species.length === 0;
        this.list.replaceChildren(...species.map((each, index) => {
            const option = element("li", {id: `completion-${index}`, role: "option", "aria-selected": String(index === active)},
                                   element("span", {}, each.name), element("small", {}, `${each.formula}, ${each.kind}`));
            option.addEventListener("mousedown", event => {
                event.preventDefault();
                this.accept(each);
            });
            return option;
        }));
        this.text.setAttribute("aria-activedescendant", species.length ? `completion-${active}` : "");
    }

    private accept({name}: Species): void {
        const caret = this.text.selectionStart, all = this.text.value;
        const before = all.slice(0, caret - this.typed().length) + name;
        this.field.enter(before + all.slice(caret).replace(/^[^\s=]+/, ""));
        this.text.setSelectionRange(before.length, before.length);
    }

    private press(event: KeyboardEvent): void {
        const chosen = this.shown[this.active], n = this.shown.length;
        if (!chosen)
            return;
        if (event.key === "ArrowDown" || event.key === "ArrowUp")
            this.show(this.shown, (this.active + (event.key === "ArrowDown" ? 1 : n - 1)) % n);
        else if (event.key === "Enter")
            this.accept(chosen);
        else if (["Escape", "ArrowLeft", "ArrowRight", "Home", "End"].includes(event.key))
            return this.show([]);
        else
            return;
        event.preventDefault();
    }
}
