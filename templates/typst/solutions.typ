<% import "typst/parts.typ" as parts with context %>
<% include "typst/style.typ" %>
<% for set in paper.sets %>
<< parts.begin(set, "Worked solutions, ") >>
<< parts.title_block() >>
<< parts.questions(set, solved=true) >>
<< parts.end() >>
<% endfor %>
