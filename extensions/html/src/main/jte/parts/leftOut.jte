@import dev.rowpact.html.internal.*
@param Shortlist<?> list
@param String noun
@if(list.leftOut() > 0)
<p class="left-out">This page shows ${Numbers.whole(list.items().size())} of ${Numbers.count(list.total(), noun)}.</p>
@endif
