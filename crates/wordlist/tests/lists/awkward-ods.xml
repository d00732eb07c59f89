<table:table table:name="Verbs">
<table:table-row><table:table-cell table:number-columns-spanned="3"><text:p>My verbs</text:p></table:table-cell><table:covered-table-cell table:number-columns-repeated="2"/></table:table-row>
<table:table-row><table:table-cell><text:p>lemma</text:p></table:table-cell><table:table-cell><text:p>form</text:p></table:table-cell><table:table-cell table:number-columns-repeated="1022"/></table:table-row>
<table:table-row><table:table-cell table:number-rows-spanned="2"><text:p>walk</text:p></table:table-cell><table:table-cell><office:annotation><text:p>check</text:p></office:annotation><text:p>walk<text:span>s</text:span></text:p></table:table-cell></table:table-row>
<table:table-row><table:covered-table-cell/><table:table-cell><text:p>walk&#101;d<text:s/></text:p></table:table-cell></table:table-row>
<table:table-row table:visibility="collapse"><table:table-cell><text:p>sing</text:p></table:table-cell><table:table-cell><text:p>sang</text:p></table:table-cell></table:table-row>
<table:table-row><table:table-cell/><table:table-cell table:formula="of:=[.A5]&amp;&quot;s&quot;"/></table:table-row>
<table:table-row table:number-rows-repeated="1048570"><table:table-cell table:number-columns-repeated="1024"/></table:table-row>
</table:table>
