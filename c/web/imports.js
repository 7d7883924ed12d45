/* What the module calls in the worker, in the form of an emscripten library. */
mergeInto(LibraryManager.library, {
    report_progress: function (fraction) {
        Module["onProgress"](fraction);
    },
});
