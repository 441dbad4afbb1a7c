# Sigle e numeri sono inventati. "counts" è il numero dei soccorritori a bordo; "minutes" vale
# quando l'operatore non indica i minuti al lancio.
contacts:
  alfa-1: {name: Alfa 1, phones: 333 0005001, groups: [equipaggi], counts: 2, minutes: 6}
  alfa-2: {name: Alfa 2, phones: 333 0005002, groups: [equipaggi], counts: 2, minutes: 9}
  alfa-3: {name: Alfa 3, phones: 333 0005003, groups: [equipaggi], counts: 2, minutes: 14}
  bravo-1: {name: Bravo 1, phones: 333 0005004, groups: [equipaggi], counts: 3, minutes: 12}
  bravo-2: {name: Bravo 2, phones: 333 0005005, groups: [equipaggi], counts: 3, minutes: 18}
  delta-1: {name: Delta 1, phones: 333 0005006, groups: [bariatrici], counts: 2, minutes: 20}
  delta-2: {name: Delta 2, phones: 333 0005007, groups: [bariatrici], counts: 2, minutes: 30}
  capoturno: {name: Ilaria Bassi, phones: 333 0005011, note: Capoturno}
