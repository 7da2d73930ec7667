@param String text
@param boolean hidden
@if(hidden)<i class="void">hidden</i>@elseif(text == null)<i class="void">no value</i>@elseif(text.isEmpty())<i class="void">empty</i>@else<code>${text}</code>@endif
