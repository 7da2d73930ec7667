@import dev.rowpact.html.internal.*
@param String text
@if(!text.isBlank())
<div class="prose">$unsafe{Markdown.toHtml(text)}</div>
@endif
