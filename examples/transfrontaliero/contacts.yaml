# Enti e persone dei due Paesi. Nomi e numeri sono inventati.
# "language" sceglie la lingua di chiamate e SMS: senza, vale quella del piano, l'inglese.
contacts:
  # Slovenia
  vodja-izmene: {name: Špela Kovačič, phones: 040 000 101, language: sl, note: Shift lead}
  bolnisnica: {name: Splošna bolnišnica Primer, kind: desk, phones: 05 300 01 10, language: sl}
  dezurni-zdravnik: {name: Žiga Černe, phones: 040 000 102, language: sl, note: The hospital's duty doctor}
  regijski-center: {name: Regijski center Primer, kind: desk, phones: 05 300 01 20, language: sl}
  regijski-dezurni: {name: Alex Marin, phones: 040 000 103, note: The regional centre's duty officer}

  # Italia
  centrale-italiana: {name: Centrale operativa di Esempio, kind: desk, phones: [+39 0746 000701, +39 0746 000702], language: it}
  pronto-soccorso: {name: Pronto Soccorso di Esempio, kind: desk, phones: +39 0746 000710, language: it}
  medico-di-guardia: {name: Niccolò Furlan, phones: +39 333 0003001, language: it, note: The Italian duty doctor}

  # Compiti dell'operatore
  radio:
    name: Italian dispatch centre, by radio
    kind: desk
    language: it
    manual: true
    note: Use the agreed cross-border channel
  elisoccorso:
    name: Italian helicopter desk
    kind: desk
    phones: +39 0746 000720
    language: it
    manual: true
    note: Say that the medical commander consents, and where to land
