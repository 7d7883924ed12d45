/* One input, with its label, its key in the address, its flag in the program and the place for its error. */
import {element} from "../dom";

export interface FieldPlan {
    key: string;
    label: string;
    /** Without one, the view decides what the value means. */
    flag?: string;
    kind?: "lines" | "switch" | "check";
    /** Makes it a menu, of values with their labels. The first is "", which leaves the flag out. */
    choices?: [string, string][];
    /** Makes it a list, each of whose items gets the flag. */
    separator?: RegExp;
    /** Finds the errors about it that name no flag. */
    clue?: RegExp;
    initial?: string;
    example?: string;
    hint?: string;
}

let fieldCount = 0;

function makeControl({kind, choices, example}: FieldPlan): HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement {
    if (choices)
        return element("select");
    if (kind === "switch" || kind === "check")
        return element("input", {type: "checkbox", ...kind === "switch" && {role: "switch"}});
    const typing = {spellcheck: "false", autocomplete: "off", autocapitalize: "off", placeholder: example ?? ""};
    return kind === "lines" ? element("textarea", {rows: "2", ...typing}) : element("input", {type: "text", ...typing});
}

export class Field {
    readonly control: ReturnType<typeof makeControl>;
    readonly box: HTMLElement;
    private readonly message: HTMLElement;

    constructor(readonly plan: FieldPlan) {
        const id = `field-${++fieldCount}`;
        this.control = makeControl(plan);
        this.control.id = id;
        this.control.name = plan.key;
        this.control.setAttribute("aria-describedby", `${id}-message${plan.hint ? ` ${id}-hint` : ""}`);
        this.message = element("p", {id: `${id}-message`, class: "message", "aria-live": "polite"});
        /* The programs' messages speak of flags, so each field shows its own. */
        const caption = element("div", {class: "caption"}, element("label", {for: id}, plan.label),
                                element("code", {title: "The flag on the command line"}, plan.flag ?? ""));
        const parts = this.checkbox ? [element("div", {class: "tick"}, this.control, caption)] : [caption, this.control];
        this.box = element("div", {class: "field"}, ...parts, this.message,
                           element("p", {id: `${id}-hint`, class: "hint"}, plan.hint ?? ""));
        this.reset();
    }

    private get checkbox(): HTMLInputElement | undefined {
        return this.control.type === "checkbox" ? this.control as HTMLInputElement : undefined;
    }

    get value(): string {
        return this.checkbox ? (this.checkbox.checked ? "yes" : "") : this.control.value;
    }

    /** A menu takes a value that it lacks, so that the program refuses it by name. */
    set value(value: string) {
        const choices = this.plan.choices;
        if (choices) {
            const all = choices.some(([known]) => known === value) ? choices : [...choices, [value, value]];
            this.control.replaceChildren(...all.map(([each, label]) => new Option(label, each)));
        }
        if (this.checkbox)
            this.checkbox.checked = !/^(|no|0|false|off)$/i.test(value);
        else
            this.control.value = value;
        if (value && value !== this.plan.initial)
            this.reveal();
    }

    /** The value, unless the field is switched off. */
    get given(): string {
        return this.control.disabled ? "" : this.value.trim();
    }

    reset(): void {
        this.value = this.plan.initial ?? "";
    }

    /** Its part of the command line. */
    words(): string[] {
        const {flag, separator} = this.plan;
        if (!flag || !this.given)
            return [];
        if (this.checkbox)
            return [flag];
        const items = separator ? this.given.split(separator).map(item => item.trim()) : [this.given];
        return items.filter(item => item).flatMap(item => [flag, item]);
    }

    /** An empty text clears it. */
    say(level: "error" | "warning", text: string): void {
        if (this.message.textContent !== text)
            this.message.textContent = text;
        this.message.className = `message ${level}`;
        this.control.setAttribute("aria-invalid", String(level === "error" && text !== ""));
        if (text)
            this.reveal();
    }

    /** As if the user had typed it. */
    enter(value: string): void {
        this.value = value;
        this.control.dispatchEvent(new Event("input", {bubbles: true}));
    }

    private reveal(): void {
        this.box.closest("details")?.setAttribute("open", "");
    }
}

export function folded(title: string, ...parts: (Field | HTMLElement)[]): HTMLElement {
    return element("details", {}, element("summary", {}, title), ...parts.map(part => part instanceof Field ? part.box : part));
}

export function sideBySide(...fields: Field[]): HTMLElement {
    return element("div", {class: "pair"}, ...fields.map(field => field.box));
}
