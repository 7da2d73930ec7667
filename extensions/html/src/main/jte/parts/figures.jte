@import dev.rowpact.html.internal.*
@param java.util.List<Figure> figures
@param String style
<dl class="${style}">
@for(Figure figure : figures)
<div><dt>${figure.name()}${figure.estimated() ? " (estimate)" : ""}</dt><dd>${figure.estimated() ? "≈ " : ""}${figure.value()}</dd></div>
@endfor
</dl>
