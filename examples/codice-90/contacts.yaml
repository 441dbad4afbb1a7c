# Nomi, sigle e numeri sono inventati. L'operatore può scrivere l'id, il nome o uno degli "aliases".
contacts:
  # Chi può lanciare un codice 90
  alfa-1: {name: Alfa 1, kind: desk, phones: 333 0004001, groups: [equipaggi], aliases: [A1]}
  alfa-2: {name: Alfa 2, kind: desk, phones: 333 0004002, groups: [equipaggi], aliases: [A2]}
  bravo-1: {name: Bravo 1, kind: desk, phones: 333 0004003, groups: [equipaggi], aliases: [B1]}
  bravo-2: {name: Bravo 2, kind: desk, phones: 333 0004004, groups: [equipaggi], aliases: [B2]}
  # Questi due sono anche i referenti della continuità: se uno è in pericolo si chiama l'altro.
  guardia-1: {name: Guardia 1, phones: 333 0004005, groups: [equipaggi], aliases: [G1]}
  guardia-2: {name: Guardia 2, phones: 333 0004006, groups: [equipaggi], aliases: [G2]}

  # Centrali
  bassi: {name: Ilaria Bassi, phones: 333 0004011, groups: [capiturno]}
  corti: {name: Dario Corti, phones: 333 0004012, groups: [capiturno]}
  donati: {name: Marta Donati, phones: 333 0004013, groups: [capiturno]}
  elia: {name: Pietro Elia, phones: 333 0004014, groups: [capiturno]}
  coordinatore: {name: Sergio Fanti, phones: 333 0004015, note: Coordinatore della Centrale 118}
  direttore: {name: Nadia Greco, phones: 333 0004016, note: Direttore della Centrale 118}
  referente-112: {name: Referente della Centrale 112, kind: desk, phones: 0746 000812}
  vice-112: {name: Omar Leoni, phones: 333 0004017, note: Sostituisce il referente della Centrale 112}
  referente-118: {name: Referente della Centrale 118, kind: desk, phones: 0746 000818}

  # Un numero di emergenza non viene mai composto in automatico: è un compito dell'operatore.
  forze-ordine:
    name: Forze dell'ordine
    kind: desk
    phones: 112
    manual: true
    note: Dire sigla e luogo, e scrivere nel modulo quale sala lo segue
