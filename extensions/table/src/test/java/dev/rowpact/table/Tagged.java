package dev.rowpact.table;

import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.InVocabulary;

@DataContract
record Tagged(@InVocabulary("tags") String tag) {}
