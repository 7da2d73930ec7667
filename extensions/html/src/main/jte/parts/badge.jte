@import dev.rowpact.html.internal.*
@param Status status
<span class="badge ${status.tone()}">${status.label()}</span>
