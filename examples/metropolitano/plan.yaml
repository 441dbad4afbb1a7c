# PEIMAF di un grande centro traumatologico. Dopo ogni modifica: cascata check
# Se i telefoni non funzionano si usano cellulari di servizio, radio e staffette: tenere al
# centralino l'elenco della pagina Stampa.
version: 1
site: Ospedale Metropolitano di Esempio
timezone: Europe/Rome
language: it
region: IT
holidays: ["06-29"]     # feste locali, mese-giorno
example: true           # numeri inventati: finché c'è questa riga non si chiama nessuno

# Vale la prima fascia che corrisponde.
shifts:
  - {name: notte, hours: "20:00-08:00"}
  - {name: mattina, days: [workday], hours: "08:00-14:00"}
  - {name: pomeriggio, days: [workday], hours: "14:00-20:00"}
  - {name: festivo-mattina, hours: "08:00-14:00"}
  - {name: festivo-pomeriggio, hours: "14:00-20:00"}

# &nome dà un nome a un valore, e *nome lo ripete.
duties:
  team-leader:
    title: Team leader del Pronto Soccorso
    turns: &tre-turni
      mattina: {hours: "08:00-14:00"}
      pomeriggio: {hours: "14:00-20:00"}
      notte: {hours: "20:00-08:00"}
  infermieri-esperti-1: {title: Primo infermiere esperto, turns: *tre-turni}
  infermieri-esperti-2: {title: Secondo infermiere esperto, turns: *tre-turni}
  rianimatori-1: {title: Primo rianimatore, turns: *tre-turni}
  rianimatori-2: {title: Secondo rianimatore, turns: *tre-turni}
  direzione-medica: {title: Direzione medica, turns: *tre-turni}
  coordinamento: {title: Coordinamento infermieristico, turns: *tre-turni}
  medici-ps: {title: Medici del Pronto Soccorso, turns: *tre-turni}
  infermieri-ps: {title: Infermieri del Pronto Soccorso, turns: *tre-turni}
  sala-operatoria: {title: Sala operatoria, turns: *tre-turni}
  bed-management: {title: Bed management, turns: *tre-turni}

# Quanto insistere. Valori scelti con la previsione: cascata simulate livello-3 --runs 1000
defaults: {pause: 10s, rounds: 10}

# Esercitazioni che partono da sole: minuto, ora, giorno, mese, giorno della settimana.
# Togliere il # per usarle. Non partono mai durante un allarme reale.
# drills:
#   - {alarm: preallarme, schedule: "0 10 15 3,9 *", lasts: 30m}
# reachability: {schedule: "0 11 * * 2", sample: 15}

# Lo sloveno non è stato riletto da un madrelingua.
messages:
  attenzione:
    real:
      it: Stato di attenzione per un rischio prevedibile. Continuare il lavoro e restare raggiungibili.
      en: A foreseeable risk is being watched. Carry on working, and stay within reach.
      sl: Spremljamo predvidljivo tveganje. Nadaljujte z delom in ostanite dosegljivi.
    drill:
      it: Si simula lo stato di attenzione.
      en: The watch on a foreseeable risk is being simulated.
      sl: Simuliramo stanje povečane pozornosti.
  preallarme:
    real:
      it: Preallarme. Potrebbero arrivare molti feriti. Prepararsi e attendere la conferma.
      en: Early warning. Many injured people may arrive. Get ready, and wait for confirmation.
      sl: Predalarm. Morda bo prispelo veliko poškodovanih. Pripravite se in počakajte na potrditev.
    drill:
      it: Si simula un preallarme per l'arrivo di molti feriti.
      en: An early warning of many injured people is being simulated.
      sl: Simuliramo predalarm za prihod večjega števila poškodovanih.
  contaminazione:
    real:
      it: >-
        Questa non è una esercitazione, è in atto una maxiemergenza di livello {level}:                  Rischio
        di contaminazione CBRNe.
      en: >-
        This is not an exercise, a level {level} mass-casualty incident is under way:            Risk of CBRNe
        contamination.
      sl: >-
        To ni vaja, razglašena je množična nesreča stopnje {level}:              Nevarnost kontaminacije CBRNe.
    drill:
      it: Si simula una maxiemergenza di livello {level} con rischio di contaminazione CBRNe.
      en: A level {level} mass-casualty emergency with a risk of CBRNe contamination is being simulated.
      sl: Simuliramo množično nesrečo stopnje {level} z nevarnostjo kontaminacije CBRNe.

forms:
  allarme:
    evento: {title: Tipo di evento}
    luogo: {title: Luogo}
    feriti: {title: Feriti attesi, type: number}
    rossi: {title: Codici rossi attesi, type: number}
    disposto-da: {title: Chi ha disposto l'allarme}
  chiusura:
    rossi: {title: Codici rossi accolti, type: number}
    gialli: {title: Codici gialli accolti, type: number}
    verdi: {title: Codici verdi accolti, type: number}
    deceduti: {title: Deceduti, type: number}

alarms:
  # Gli allarmi di una serie sono una sola cascata, che cambia livello. Questi due stanno sotto l'1.
  attenzione:
    title: Stato di attenzione
    message: attenzione
    series: maxiemergenza
    level: -1
    form: allarme
    closing_form: chiusura
    warn: &da-avvisare [duty: direzione-medica, duty: coordinamento]
    posts:
      direzione-medica:
        title: Direzione medica
        priority: 1
        try: [duty: direzione-medica, group: direzione-medica]
      coordinamento:
        title: Coordinatore infermieristico di turno
        priority: 1
        try: [duty: coordinamento, group: coordinamento]

  preallarme:
    title: Preallarme
    message: preallarme
    series: maxiemergenza
    level: 0
    deadline: 15m
    warn: *da-avvisare
    includes: [attenzione]      # prende le posizioni e i moduli di quell'allarme
    posts:
      ps-rianimatore: {title: Rianimatore del Pronto Soccorso, try: [ps-rianimatore, duty: rianimatori-1]}
      ps-codici-rossi: {title: Infermiere dei codici rossi, try: [ps-codici-rossi, duty: infermieri-esperti-1]}
      ps-medici: {title: Medici del Pronto Soccorso, try: [ps-medici, duty: medici-ps]}
      ps-direttore: {title: Direttore del Pronto Soccorso, try: [ferini, rivini]}
      bed-management: {title: Bed management, try: [duty: bed-management, ufficio-letti]}

  # Da 15 a 20 feriti, o 4 codici rossi: viene proposto il livello più alto tra i due.
  livello-1:
    title: Maxiemergenza di livello 1
    message: maxiemergenza
    series: maxiemergenza
    level: 1
    deadline: 15m
    warn: *da-avvisare
    suggest: {feriti: 15, rossi: 4}
    form: allarme
    closing_form: chiusura
    posts:
      # Prima la squadra operativa. "<<: *nome" copia le chiavi della posizione con quel nome.
      team-leader: &squadra
        title: Team leader
        ask: come
        priority: 1
        try: [duty: team-leader, group: team-leader]
        card: Raggiungere il Pronto Soccorso e indossare la pettorina del proprio ruolo.
      infermiere-esperto-1: {<<: *squadra, title: Primo infermiere esperto, try: [duty: infermieri-esperti-1, group: infermieri-esperti-1]}
      infermiere-esperto-2: {<<: *squadra, title: Secondo infermiere esperto, try: [duty: infermieri-esperti-2, group: infermieri-esperti-2]}
      rianimatore-1: {<<: *squadra, title: Primo rianimatore, try: [duty: rianimatori-1, group: rianimatori-1]}
      rianimatore-2: {<<: *squadra, title: Secondo rianimatore, try: [duty: rianimatori-2, group: rianimatori-2]}
      direzione-medica: {<<: *squadra, title: Direzione medica, try: [duty: direzione-medica, group: direzione-medica]}
      coordinamento: {<<: *squadra, title: Coordinamento infermieristico, try: [duty: coordinamento, group: coordinamento]}

      # Poi l'Unità di crisi.
      crisi-direttore-generale: &crisi
        title: Direttore generale
        priority: 2
        try: [corucci, salieri, torone]
        card: Raggiungere la sala dell'Unità di crisi, o collegarsi per telefono.
      crisi-direttore-sanitario: {<<: *crisi, title: Direttore sanitario, try: [venasco, feresi, marelli]}
      crisi-direttore-amministrativo: {<<: *crisi, title: Direttore amministrativo, try: [galieri, zanasco, novesi]}
      crisi-ufficio-tecnico: {<<: *crisi, title: Direttore dell'Ufficio tecnico, try: [torelli, rosani, serani]}
      crisi-pronto-soccorso: {<<: *crisi, title: Direttore del Pronto Soccorso, try: [ferini, rivini, casesi]}
      crisi-sicurezza: {<<: *crisi, title: Responsabile della sicurezza, try: [serasco, lanasco, rosetti]}
      crisi-professioni: {<<: *crisi, title: Direttore delle professioni sanitarie, try: [panotti, zanone, casardi]}
      crisi-procedure: {<<: *crisi, title: Referente delle procedure di emergenza, try: [casucci, venardi, zanuzzi]}
      crisi-stampa: {<<: *crisi, title: Ufficio stampa, try: [marani, venuzzi, panone]}

      # L'albero interno. "after" fa partire una posizione quando l'altra è coperta, o al più tardi
      # dopo "wait". Il quadro somma i numeri delle posizioni che fanno la stessa domanda.
      ps-infermiere:
        title: Infermiere del Pronto Soccorso
        priority: 1
        try: [ps-triage, ps-codici-rossi, duty: infermieri-ps]
        card: Liberare le sale visita e preparare i braccialetti numerati.
      sale-operatorie: &sale
        title: Sale operatorie
        priority: 2
        after: ps-infermiere
        ask: number
        question: Quante sale sono libere?
        try: [blocco-operatorio, duty: sala-operatoria]
        card: Non iniziare altri interventi programmati.
      bed-management:
        title: Bed management
        priority: 2
        after: ps-infermiere
        shifts: [mattina, pomeriggio, festivo-mattina, festivo-pomeriggio]
        try: [ufficio-letti, duty: bed-management]
        card: Contare i letti liberi e quelli liberabili.
      medicina-urgenza:
        title: Medicina d'urgenza
        priority: 2
        after: sale-operatorie
        try: [medicina-urgenza, orlone, galesi]
        card: Accogliere i pazienti già presenti in Pronto Soccorso.
      sale-cardiochirurgia: {<<: *sale, title: Sale di Cardiochirurgia, after: sale-operatorie, try: [sale-cardiochirurgia, zanotti, monani]}
      sale-neurochirurgia: {<<: *sale, title: Sale di Neurochirurgia, after: sale-operatorie, try: [sale-neurochirurgia, marini, bruucci]}

      # Ogni reparto: se non risponde si passa al coordinatore, poi al responsabile.
      rianimazione: &reparto
        title: Rianimazione
        try: [reparto-rianimazione, novardi, belesi]
        card: Contare il personale presente e i letti liberabili, e attendere le richieste dell'Unità di crisi.
      radiologia: {<<: *reparto, title: Radiologia, try: [reparto-radiologia, pelieri, novotti]}
      laboratorio: {<<: *reparto, title: Laboratorio analisi, try: [reparto-laboratorio, falani, valini]}
      trasfusionale: {<<: *reparto, title: Servizio trasfusionale, try: [reparto-trasfusionale, venucci, monuzzi]}
      farmacia: {<<: *reparto, title: Farmacia, try: [reparto-farmacia, corotti, garani]}
      chirurgia: {<<: *reparto, title: Chirurgia generale, try: [reparto-chirurgia, monotti, dorasco]}
      ortopedia: {<<: *reparto, title: Ortopedia, try: [reparto-ortopedia, panasco, orlesi]}
      neurochirurgia: {<<: *reparto, title: Neurochirurgia, try: [reparto-neurochirurgia, orlardi, feruzzi]}
      cardiochirurgia: {<<: *reparto, title: Cardiochirurgia, try: [reparto-cardiochirurgia, panucci, monini]}
      chirurgia-toracica: {<<: *reparto, title: Chirurgia toracica, try: [reparto-chirurgia-toracica, bruuzzi, orlotti]}
      chirurgia-vascolare: {<<: *reparto, title: Chirurgia vascolare, try: [reparto-chirurgia-vascolare, salelli, lanuzzi]}
      maxillo-facciale: {<<: *reparto, title: Chirurgia maxillo-facciale, try: [reparto-maxillo-facciale, teselli, pelone]}
      ustioni: {<<: *reparto, title: Centro ustioni, try: [reparto-ustioni, valieri, corone]}
      pediatria: {<<: *reparto, title: Pediatria, try: [reparto-pediatria, orlieri, novani]}
      ostetricia: {<<: *reparto, title: Ostetricia, try: [reparto-ostetricia, orletti, garuzzi]}
      medicina: {<<: *reparto, title: Medicina interna, try: [reparto-medicina, galasco, casasco]}
      cardiologia: {<<: *reparto, title: Cardiologia, try: [reparto-cardiologia, falasco, bruetti]}
      pneumologia: {<<: *reparto, title: Pneumologia, try: [reparto-pneumologia, serucci, ferotti]}
      neurologia: {<<: *reparto, title: Neurologia, try: [reparto-neurologia, belucci, rosardi]}
      nefrologia: {<<: *reparto, title: Nefrologia, try: [reparto-nefrologia, panani, lanani]}
      malattie-infettive: {<<: *reparto, title: Malattie infettive, try: [reparto-malattie-infettive, rivuzzi, beletti]}
      oculistica: {<<: *reparto, title: Oculistica, try: [reparto-oculistica, venani, galani]}
      otorino: {<<: *reparto, title: Otorinolaringoiatria, try: [reparto-otorino, salardi, novieri]}
      urologia: {<<: *reparto, title: Urologia, try: [reparto-urologia, marasco, rivasco]}
      chirurgia-plastica: {<<: *reparto, title: Chirurgia plastica, try: [reparto-chirurgia-plastica, monone, casetti]}
      endoscopia: {<<: *reparto, title: Endoscopia, try: [reparto-endoscopia, ferone, zanardi]}
      geriatria: {<<: *reparto, title: Geriatria, try: [reparto-geriatria, zanesi, valuzzi]}
      psichiatria: {<<: *reparto, title: Psichiatria, try: [reparto-psichiatria, salucci, dorone]}
      ingegneria-clinica: {<<: *reparto, title: Ingegneria clinica, try: [reparto-ingegneria-clinica, tesani, saletti]}
      informatica: {<<: *reparto, title: Sistemi informativi, try: [reparto-informatica, corasco, venesi]}
      sterilizzazione: {<<: *reparto, title: Sterilizzazione, try: [reparto-sterilizzazione, belelli, salotti]}
      morgue: {<<: *reparto, title: Morgue, try: [reparto-morgue, garelli, corelli]}

      vigilanza:
        title: Vigilanza
        try: [reparto-vigilanza, casone, bruone]
        card: Liberare gli accessi al Pronto Soccorso e regolare gli ingressi.
      trasporti:
        title: Trasporti interni
        try: [reparto-trasporti, panetti, belotti]
        card: Portare barelle e carrozzine al Pronto Soccorso.
      pulizie:
        title: Pulizie
        try: [reparto-pulizie, salesi, belini]
        card: Mandare una squadra al Pronto Soccorso e una al Blocco operatorio.
      ristorazione:
        title: Ristorazione
        try: [reparto-ristorazione, tesesi, galardi]
        card: Preparare acqua e pasti per il personale e i familiari.
      psicologia:
        title: Psicologia
        try: [reparto-psicologia, serelli, casini]
        card: Aprire la sala di accoglienza dei familiari.

      # Chi è fuori servizio viene richiamato dal più vicino. Dove "need" non nomina una fascia,
      # la posizione non viene chiamata.
      laboratorio-laureati: &richiamo
        title: Laureati del Laboratorio
        ask: come
        need: {notte: 1}
        try: [group: laboratorio-laureati]
        card: Raggiungere il proprio reparto con il tesserino.
      laboratorio-tecnici: &tecnici
        <<: *richiamo
        title: Tecnici di laboratorio
        need: {notte: 5}
        try: [group: laboratorio-tecnici]

  # Da 21 a 30 feriti, o da 5 a 10 rossi. Una posizione con lo stesso id sostituisce quella inclusa.
  livello-2:
    title: Maxiemergenza di livello 2
    message: maxiemergenza
    series: maxiemergenza
    level: 2
    deadline: 15m
    warn: *da-avvisare
    suggest: {feriti: 21, rossi: 5}
    includes: [livello-1]
    posts:
      # "next:" è chi ha il prossimo turno: entra in anticipo.
      anticipo-medici: &anticipo
        title: Prossimo turno dei medici del Pronto Soccorso
        ask: come
        try: [next: medici-ps, group: medici-ps]
        card: Entrare in servizio appena possibile, senza attendere l'inizio del turno.
      anticipo-infermieri: {<<: *anticipo, title: Prossimo turno degli infermieri del Pronto Soccorso, try: [next: infermieri-ps, group: infermieri-ps]}
      anticipo-sala: {<<: *anticipo, title: Prossimo turno di Sala operatoria, try: [next: sala-operatoria, group: sala-operatoria]}

      radiologia-medici: &rx-medici {<<: *richiamo, title: Medici radiologi, need: 1, try: [group: radiologia-medici]}
      radiologia-tecnici: &rx-tecnici {<<: *richiamo, title: Tecnici di radiologia, need: 1, try: [group: radiologia-tecnici]}
      radiologia-infermieri: &rx-infermieri {<<: *richiamo, title: Infermieri di Radiologia, need: 1, try: [group: radiologia-infermieri]}
      laboratorio-laureati: {<<: *richiamo, need: {pomeriggio: 1, festivo-mattina: 1, festivo-pomeriggio: 1, notte: 1}}
      laboratorio-tecnici: {<<: *tecnici, need: {pomeriggio: 3, festivo-mattina: 3, festivo-pomeriggio: 4, notte: 5}}

  # Oltre 30 feriti, o oltre 10 rossi.
  livello-3:
    title: Maxiemergenza di livello 3
    message: maxiemergenza
    series: maxiemergenza
    level: 3
    deadline: 15m
    warn: *da-avvisare
    suggest: {feriti: 31, rossi: 11}
    includes: [livello-2]
    posts:
      radiologia-medici: {<<: *rx-medici, need: 2}
      radiologia-tecnici: {<<: *rx-tecnici, need: 2}
      radiologia-infermieri: {<<: *rx-infermieri, need: 2}

  cbrne:
    title: Maxiemergenza CBRNe
    message: contaminazione
    series: maxiemergenza
    level: 3
    deadline: 15m
    warn: *da-avvisare
    includes: [livello-3]
    posts:
      # Un sì copre una sola posizione "come": chi guida il Pronto Soccorso non conta anche qui.
      deco-medico: &deco
        title: Medico della decontaminazione
        ask: come
        priority: 1
        try: [group: deco-medici]
        card: Raggiungere la tenda di decontaminazione senza passare dal Pronto Soccorso.
      deco-infermieri: {<<: *deco, title: Infermieri della decontaminazione, need: 3, try: [group: deco-infermieri]}
      cordone:
        title: Cordone della vigilanza
        priority: 1
        try: [reparto-vigilanza, casone, bruone]
        card: Chiudere l'area intorno alla tenda, e far entrare i feriti solo da lì.
      antiveleni: {title: Centro antiveleni, priority: 2, try: [antiveleni, garotti]}
      # In tuta si lavora al massimo 60 minuti. "delay" chiama il cambio più tardi, in tempo perché
      # arrivi e si vesta, anche se nel frattempo la cascata è stata confermata.
      deco-cambio-medico: {<<: *deco, title: Cambio del medico della decontaminazione, delay: 30m}
      deco-cambio-infermieri: {<<: *deco, title: Cambio degli infermieri della decontaminazione, need: 3, delay: 30m, try: [group: deco-infermieri]}
