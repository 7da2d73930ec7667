@import dev.rowpact.html.internal.*
@param long part
@param long all
@param String rest
<svg class="meter ${rest}" aria-hidden="true"><rect class="part" width="${Numbers.length(Numbers.visible(part, all))}" height="100%"/></svg>
