/* The pane of results: title, notes, plot, table or report, downloads, and the command that gives the same. */
import {byId, counted, element, save} from "../dom";
import {Messages, parseTable, reactionColumn, Table} from "../engine/output";
import {Outcome} from "../engine/protocol";
import {Question, View} from "../views/view";
import {Column, describeColumns, withUnit} from "./columns";
import {curvesOf, quantitiesOf} from "./curves";
import {summarizeNotes} from "./notes";
import {Drawing, picture, Plot} from "./plot";
import {showTable} from "./table";
import {showInTypedUnits} from "./units";

function shellWord(word: string): string {
    return /^[\w%+,./:=@-]+$/.test(word) ? word : /["$`\\!]/.test(word) ? `'${word.replaceAll("'", "'\\''")}'` : `"${word}"`;
}

/** A CSV has no place for its models and its database, so its name holds them. */
function fileNameOf({fileName}: Question, provenance: string): string {
    const values = Array.from(provenance.matchAll(/[:,] (?:eos|dielectric|old|new|database) ([^,]+)/g),
                              ([, value = ""]) => value.replace(/[^\w.]+/g, "-").slice(0, 40));
    return fileName.replace(/(?=\.csv$)/, () => values.map(value => `_${value}`).join(""));
}

export class Results {
    /** The key of the quantity that the user chose to draw, or "". */
    plotted = "";
    private readonly plot = new Plot(byId("canvas"));
    private readonly quantity = byId<HTMLSelectElement>("quantity");
    private redraw = (): void => undefined;

    constructor(onPlotChange: () => void) {
        this.quantity.addEventListener("change", () => {
            this.plotted = this.quantity.value;
            this.redraw();
            onPlotChange();
        });
    }

    /** Marks what is shown as no answer to the present inputs, and says why; "" marks it as the answer. */
    setStale(reason: string): void {
        byId("stale").textContent = reason;
        byId("answer").classList.toggle("stale", reason !== "");
        byId("answer").toggleAttribute("inert", reason !== "");
    }

    clear(): void {
        byId("answer").hidden = true;
    }

    show(view: View, question: Question, outcome: Outcome, messages: Messages): void {
        byId("answer").hidden = false;
        this.setStale("");
        byId("command").textContent = question.words.map(shellWord).join(" ");
        byId("provenance").textContent = messages.provenance;
        byId("save-table").textContent = question.report ? `Download ${question.fileName}` : "Download CSV";
        byId("save-table").onclick = () => save(fileNameOf(question, messages.provenance), outcome.output);
        byId("report").hidden = !question.report;
        byId("table").hidden = Boolean(question.report);
        if (question.report)
            this.showReport(question, outcome);
        else
            this.showRows(view, question, outcome, messages);
    }

    private heading(title: string, size: string, notes: string[], remarks: string[]): void {
        byId("title").textContent = title;
        byId("size").textContent = size;
        byId("notes").replaceChildren(...notes.map(text => element("li", {}, text)));
        byId("remarks").replaceChildren(...remarks.map(text => element("li", {}, text)));
    }

    private showReport(question: Question, outcome: Outcome): void {
        this.heading(question.title, counted(outcome.lines, "line"), [], []);
        byId("report").textContent = outcome.messages;
        byId("figure").hidden = byId("save-plot").hidden = true;
    }

    private showRows(view: View, question: Question, outcome: Outcome, messages: Messages): void {
        const table = parseTable(outcome.head), total = outcome.lines - 1;
        if (question.typedUnits !== undefined)
            showInTypedUnits(table, question.typedUnits);
        const columns = describeColumns(table), reaction = reactionColumn(table);
        const reactions = [...new Set(table.rows.flatMap(row => row[reaction] ?? []))];
        const title = reactions.length > 1 ? counted(reactions.length, "reaction") : reactions[0] ?? question.title;
        const cut = total > table.rows.length ?
            [`The table, the plot and these notes cover the first ${counted(table.rows.length, "row")}. The CSV has all.`] : [];
        this.heading(title, counted(total, "row"), [...cut, ...summarizeNotes(table, columns)], messages.remarks);
        showTable(byId("table"), table, columns, view.extras ?? {});
        const part = cut.length ? ` (the first ${counted(table.rows.length, "row")})` : "";
        this.redraw = () => this.showPlot(question, table, columns, {title: title + part, provenance: messages.provenance});
        this.redraw();
    }

    private showPlot({layout, fileName}: Question, table: Table, columns: Column[], about: Pick<Drawing, "title" | "provenance">): void {
        const quantities = layout && table.rows.length > 1 ? quantitiesOf(columns, layout) : [];
        const y = [this.plotted, "logK", "rho_kg/m3"]
            .flatMap(key => quantities.find(each => each.key === key) ?? [])[0] ?? quantities[0];
        const found = layout && y && curvesOf(table, columns, layout, y);
        byId("figure").hidden = byId("save-plot").hidden = !found;
        if (!found)
            return;
        this.quantity.replaceChildren(...quantities.map(each => new Option(each.title, each.key, false, each === y)));
        const drawing = {...about, xTitle: withUnit(found.x), yTitle: y.title, curves: found.curves};
        this.plot.draw(drawing);
        byId("save-plot").onclick = async () => {
            const png = await picture(drawing);
            if (png)
                save(fileName.replace(/csv$/, "png"), png);
        };
    }
}
