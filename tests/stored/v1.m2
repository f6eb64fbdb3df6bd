S Ich fahre jeden Tag mit den Bus zur Arbeit .
A 5 6|||S:DET:CASE|||dem|||REQUIRED|||-NONE-|||0

S Am Montag ich aufstehe sehr früh .
A 2 2|||S:WO:VERB:AVZ|||stehe|||REQUIRED|||edit=0|||0
A 3 4|||S:WO:VERB:AVZ||||||REQUIRED|||edit=0|||0
A 6 6|||S:WO:VERB:AVZ|||auf|||REQUIRED|||edit=0|||0

S Meine Schwester kommt nicht , weil sie haben keine Zeit .
A 7 8|||S:WO:VERB:SVA||||||REQUIRED|||edit=0|||0
A 10 10|||S:WO:VERB:SVA|||hat|||REQUIRED|||edit=0|||0

S Wir haben gestern ein neue Fahrrad gekauft .
A 4 5|||S:ADJ:INFL|||neues|||REQUIRED|||-NONE-|||0

S Die Kinders fliegten nach Wien .
A 1 2|||S:NOUN:NUM|||Kinder|||REQUIRED|||-NONE-|||0
A 2 3|||S:VERB:INFL|||flogen|||REQUIRED|||-NONE-|||0

S Ich glaube das der Deutsch Kurs villeicht zu schwer ist .
A 2 2|||I:PUNCT|||,|||REQUIRED|||-NONE-|||0
A 2 3|||S:SPELL|||dass|||REQUIRED|||-NONE-|||0
A 4 6|||S:ORTH|||Deutschkurs|||REQUIRED|||-NONE-|||0
A 6 7|||S:SPELL|||vielleicht|||REQUIRED|||-NONE-|||0

S Das Wetter ist heute schön .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

