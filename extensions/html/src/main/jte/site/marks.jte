@import dev.rowpact.html.internal.site.*
@param RunLine run
@template.parts.badge(run.status())
@if(run.drifted())
<span class="badge warn">Drift</span>
@endif
