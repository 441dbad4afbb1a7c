# Piano di emergenza per il massiccio afflusso di feriti (PEIMAF) di un ospedale da 300 letti.
# Lo tiene la Direzione medica. Il team leader del Pronto Soccorso stabilisce il livello, e il
# centralino lancia l'allarme. Dopo ogni modifica: cascata check
version: 1
site: Ospedale Provinciale di Esempio   # il nome che si sente al telefono
timezone: Europe/Rome
language: it
region: IT                              # per i numeri senza prefisso e le feste nazionali
holidays: ["12-04"]                     # feste locali, mese-giorno: qui il patrono
example: true                           # numeri inventati: finché c'è questa riga non si chiama nessuno

# Le fasce decidono quali posizioni ha un allarme. Vale la prima che corrisponde, e insieme devono
# coprire ogni minuto. Un orario comprende l'inizio ma non la fine, e appartiene al giorno in cui
# comincia. Giorni: da mon a sun, holiday (festa), eve (vigilia di domenica o di festa), workday.
shifts:
  - {name: notte, hours: "20:00-08:00"}
  - {name: festivo, days: [sun, holiday]}
  - {name: prefestivo, days: [eve], hours: "14:00-20:00"}
  - {name: feriale}

# Le reperibilità e i loro turni. Chi li tiene è scritto, mese per mese, nella cartella rota.
# &nome dà un nome a un valore, e *nome lo ripete più sotto.
duties:
  direzione-medica:
    title: Direzione medica
    turns:
      giorno:                           # un turno può avere orari diversi secondo il giorno
        - {days: [sun, holiday], hours: "08:00-20:00"}
        - {days: [eve], hours: "14:00-20:00"}
      notte: {hours: "20:00-08:00"}

  anestesisti:
    title: Anestesia e rianimazione
    turns: &solo-notte
      notte: {hours: "20:00-08:00"}
  laboratorio: {title: Laboratorio analisi, turns: *solo-notte}
  simt: {title: Servizio trasfusionale, turns: *solo-notte}
  pronto-soccorso: {title: Pronto Soccorso, turns: *solo-notte}
  farmacisti: {title: Farmacia, turns: *solo-notte}
  chirurghi: {title: Chirurgia, turns: *solo-notte}
  internisti: {title: Medicina interna, turns: *solo-notte}
  medicina-1: {title: Medicina 1, turns: *solo-notte}
  ortopedici: {title: Ortopedia, turns: *solo-notte}
  gpa: {title: Gestione del personale di assistenza, turns: *solo-notte}
  cardiologi: {title: Cardiologia, turns: *solo-notte}
  nefrologi: {title: Nefrologia, turns: *solo-notte}
  pneumologi: {title: Pneumologia, turns: *solo-notte}
  neurologi: {title: Neurologia, turns: *solo-notte}
  diabetologi: {title: Diabetologia, turns: *solo-notte}
  infettivologi: {title: Malattie infettive, turns: *solo-notte}
  sterilizzazione: {title: Sterilizzazione, turns: *solo-notte}
  prevenzione: {title: Prevenzione e protezione, turns: *solo-notte}
  ufficio-tecnico: {title: Ufficio tecnico, turns: *solo-notte}
  morgue: {title: Morgue, turns: *solo-notte}
  assistenti-sociali: {title: Assistenti sociali, turns: *solo-notte}
  psichiatri: {title: Psichiatria, turns: *solo-notte}
  infermieri-chirurgia: {title: Reparti chirurgici, turns: *solo-notte}

  sala-operatoria:
    title: Sala operatoria
    turns: &notte-sabato-e-festivi
      giorno:
        - {days: [sun, holiday], hours: "08:00-20:00"}
        - {days: [sat], hours: "14:00-20:00"}
      notte: {hours: "20:00-08:00"}
  radiologi: {title: Medici radiologi, turns: *notte-sabato-e-festivi}
  tecnici-radiologia: {title: Tecnici di radiologia, turns: *notte-sabato-e-festivi}

  dialisi:
    title: Dialisi
    turns: &dalle-19
      giorno: {days: [sun], hours: "07:00-19:00"}
      notte: {hours: "19:00-07:00"}
  emodinamica: {title: Emodinamica, turns: *dalle-19}

  bed-management:
    title: Bed management
    turns:
      giorno: {days: [sun, holiday], hours: "08:00-20:00"}

# Quanto insistere. Ogni posizione può indicare valori propri.
defaults:
  wait: 60s     # dalla prima chiamata a un candidato al passaggio al successivo
  ring: 25s     # quanto squilla un telefono
  pause: 10s    # tra un giro e l'altro sui numeri di un contatto
  rounds: 10    # quanti giri: con 3, la previsione perde spesso un reperibile che dorme
  overcall: 2   # quanti membri di un gruppo chiamare per ogni posto scoperto

# Il messaggio "maxiemergenza", con la frase prescritta, è già pronto. Qui ci sono gli altri.
# Tra graffe: {level}, {site}, {title} o un campo del modulo. Nelle esercitazioni ogni messaggio
# si apre e si chiude dicendo che è un'esercitazione.
messages:
  convocazione:
    it: L'Unità di crisi è convocata e deve riunirsi entro 30 minuti.
    en: The crisis unit is summoned, and must meet within 30 minutes.
    sl: Krizni štab je sklican in se mora sestati v 30 minutah.
  contaminazione:
    real:
      it: >-
        Questa non è una esercitazione, è in atto una maxiemergenza di livello {level}:                  Rischio
        di contaminazione NBCR.
      en: >-
        This is not an exercise, a level {level} mass-casualty incident is under way:            Risk of NBCR
        contamination.
      sl: >-
        To ni vaja, razglašena je množična nesreča stopnje {level}:              Nevarnost kontaminacije NBCR.
    drill:
      it: Si simula una maxiemergenza di livello {level} con rischio di contaminazione NBCR.
      en: A level {level} mass-casualty emergency with a risk of NBCR contamination is being simulated.
      sl: Simuliramo množično nesrečo stopnje {level} z nevarnostjo kontaminacije NBCR.

# I moduli dell'operatore. Ogni campo è facoltativo, così non ritarda mai l'allarme.
forms:
  allarme:
    fonte:
      title: Chi ha chiamato
      type: choice
      options:
        "118": Centrale 118
        vigili-del-fuoco: {title: Vigili del fuoco, remind: &verificare Verificare la notizia con la Centrale 118.}
        protezione-civile: {title: Protezione civile, remind: *verificare}
        forze-ordine: {title: Forze dell'ordine, remind: *verificare}
        altro: {title: Altro, remind: *verificare}
    chiamante: {title: Nome di chi ha chiamato}
    disposto-da: {title: Chi ha disposto l'allarme}
    evento: {title: Tipo di evento}
    luogo: {title: Luogo}
    feriti: {title: Feriti attesi, type: number}
    lesioni:
      title: Tipi di lesione
      type: choices
      options:
        trauma: Trauma
        schiacciamento: Schiacciamento
        ustione: Ustione
        scoppio: Scoppio
        medica: Patologia medica
        respiratoria: Patologia respiratoria
        intossicazione: Intossicazione
    primo-arrivo: {title: Minuti al primo arrivo, type: number}
  chiusura:
    rossi: {title: Codici rossi accolti, type: number}
    gialli: {title: Codici gialli accolti, type: number}
    verdi: {title: Codici verdi accolti, type: number}
    deceduti: {title: Deceduti, type: number}

alarms:
  # Da 6 a 9 feriti attesi.
  livello-1:
    title: Maxiemergenza di livello 1
    message: maxiemergenza
    series: maxiemergenza     # gli allarmi di una serie sono una sola cascata, che cambia livello
    level: 1
    deadline: 15m             # entro quando ogni posizione deve essere coperta
    warn: &da-avvisare [duty: direzione-medica, iannone]   # chi viene avvisato se una resta scoperta
    suggest: {feriti: 6}      # da questo valore del modulo viene proposto questo livello
    form: allarme
    closing_form: chiusura
    # Una posizione è coperta solo quando una persona risponde di sì. "try" elenca i candidati in
    # ordine: un contatto, "duty:" chi è reperibile ora, "next:" chi lo sarà al prossimo turno,
    # "group:" i membri di un gruppo. Se le linee non bastano, "priority: 1" parte per prima e 5 per ultima.
    posts:
      direzione-medica:
        title: Direzione medica
        priority: 1
        try:                  # un elenco per fascia; default vale per le altre
          feriale: [iannone, proietti]
          default: [duty: direzione-medica, iannone]
        card: Raggiungere il Pronto Soccorso e valutare con i direttori se convocare l'Unità di crisi.
      direttore-sanitario:
        title: Direttore sanitario
        priority: 1
        try: [farina, moretti]
        card: Informare il direttore generale e restare in contatto con la Direzione medica.

      # Se il reparto non risponde si passa al suo reperibile, poi al suo direttore.
      rianimazione:
        title: Rianimazione
        priority: 2
        try: [reparto-rianimazione, duty: anestesisti, carbone]
        card: Contare i letti liberi e quelli liberabili, e comunicarli al Pronto Soccorso.
      radiologia:
        title: Radiologia
        priority: 2
        try: [reparto-radiologia, duty: radiologi, monti]
        card: Sospendere gli esami programmati e tenere libere le sale per il Pronto Soccorso.
      laboratorio:
        title: Laboratorio analisi
        priority: 2
        try: [reparto-laboratorio, duty: laboratorio, righi]
        card: Dare la precedenza alle richieste del Pronto Soccorso.
      blocco-operatorio:
        title: Blocco operatorio
        priority: 2
        try: [reparto-blocco-operatorio, duty: sala-operatoria, gori]
        card: Non iniziare altri interventi programmati e comunicare quante sale sono libere.
      simt:
        title: Servizio trasfusionale
        priority: 2
        try: [reparto-simt, duty: simt, pesce]
        card: Contare le scorte e comunicarle alla Direzione medica.

      # Fuori orario rientrano tutti i reperibili: "ask: come" chiede se arrivano e tra quanto.
      # Nei giorni di festa e di vigilia, dove non c'è un turno, si cerca una persona nel gruppo.
      # "<<: *nome" copia le chiavi della posizione con quel nome; quelle riscritte le sostituiscono.
      anestesisti-reperibili: &di-notte
        title: Reperibili di Anestesia e rianimazione
        ask: come
        shifts: [notte, festivo, prefestivo]
        need: {notte: all, default: 1}
        try: {notte: [duty: anestesisti], default: [duty: anestesisti, group: anestesisti]}
        card: Raggiungere il proprio reparto con il tesserino e presentarsi a chi lo coordina.
      chirurghi-reperibili:
        <<: *di-notte
        title: Reperibili di Chirurgia
        try: {notte: [duty: chirurghi], default: [duty: chirurghi, group: chirurghi]}
      pronto-soccorso-reperibili:
        <<: *di-notte
        title: Reperibili del Pronto Soccorso
        try: {notte: [duty: pronto-soccorso], default: [duty: pronto-soccorso, group: pronto-soccorso]}
      simt-reperibili:
        <<: *di-notte
        title: Reperibili del Servizio trasfusionale
        try: {notte: [duty: simt], default: [duty: simt, group: simt]}
      laboratorio-reperibili:
        <<: *di-notte
        title: Reperibili del Laboratorio
        try: {notte: [duty: laboratorio], default: [duty: laboratorio, group: laboratorio]}

      # Qui c'è un turno anche nei festivi e il sabato: il gruppo serve solo nelle altre vigilie.
      sala-operatoria-reperibili: &anche-di-giorno
        <<: *di-notte
        title: Reperibili di Sala operatoria
        need: {prefestivo: 1, default: all}
        try: {prefestivo: [duty: sala-operatoria, group: sala-operatoria], default: [duty: sala-operatoria]}
      radiologi-reperibili:
        <<: *anche-di-giorno
        title: Radiologi reperibili
        try: {prefestivo: [duty: radiologi, group: radiologi], default: [duty: radiologi]}
      tecnici-radiologia-reperibili:
        <<: *anche-di-giorno
        title: Tecnici di radiologia reperibili
        try: {prefestivo: [duty: tecnici-radiologia, group: tecnici-radiologia], default: [duty: tecnici-radiologia]}

  # Da 10 a 12 feriti attesi. "includes" prende le posizioni e i moduli del livello precedente.
  livello-2:
    title: Maxiemergenza di livello 2
    message: maxiemergenza
    series: maxiemergenza
    level: 2
    deadline: 15m
    warn: *da-avvisare
    suggest: {feriti: 10}
    includes: [livello-1]
    posts:
      farmacia:
        title: Farmacia
        priority: 2
        try: [reparto-farmacia, duty: farmacisti, natale]
        card: Far arrivare al Pronto Soccorso le scorte per la maxiemergenza.
      coordinatori:
        title: Coordinatori di reparto
        priority: 4
        need: all
        try: [group: coordinatori]
        card: &anticipare Far entrare il prossimo turno con due ore di anticipo.
      direttori:
        title: Direttori di reparto
        priority: 4
        need: all
        try: [group: direttori]
        card: *anticipare

      gpa-reperibili:
        <<: *di-notte
        title: Reperibili della GPA
        try: {notte: [duty: gpa], default: [duty: gpa, group: gpa]}
      direzione-medica-reperibili:
        <<: *di-notte
        title: Reperibili della Direzione medica
        need: all
        try: [duty: direzione-medica]
      farmacisti-reperibili:
        <<: *di-notte
        title: Reperibili della Farmacia
        try: {notte: [duty: farmacisti], default: [duty: farmacisti, group: farmacisti]}

  # Più di 12 feriti attesi.
  livello-3:
    title: Maxiemergenza di livello 3
    message: maxiemergenza
    series: maxiemergenza
    level: 3
    deadline: 15m
    warn: *da-avvisare
    suggest: {feriti: 13}
    includes: [livello-2]
    posts:
      chirurgia-1:
        title: Chirurgia 1
        try: [reparto-chirurgia-1, duty: chirurghi, bosco]
        card: &letti Contare i letti liberi e quelli liberabili, e comunicarli alla Direzione medica.
      chirurgia-2:
        title: Chirurgia 2
        try: [reparto-chirurgia-2, duty: chirurghi, bosco]
        card: *letti
      medicina-uomini:
        title: Medicina interna uomini
        try: [reparto-medicina-uomini, duty: internisti, cervi]
        card: *letti
      medicina-donne:
        title: Medicina interna donne
        try: [reparto-medicina-donne, duty: internisti, cervi]
        card: *letti
      medicina-1-sinistra:
        title: Medicina 1 ala sinistra
        try: [reparto-medicina-1-sinistra, duty: medicina-1, arena]
        card: *letti
      medicina-1-destra:
        title: Medicina 1 ala destra
        try: [reparto-medicina-1-destra, duty: medicina-1, arena]
        card: *letti
      ortopedia:
        title: Ortopedia
        try: [reparto-ortopedia, duty: ortopedici, sanna]
        card: *letti
      gpa:
        title: Gestione del personale di assistenza
        try: [reparto-gpa, duty: gpa, pastore]
        card: Contare il personale presente e assegnare i rinforzi alle aree.
      cardiologia:
        title: Cardiologia
        try: [reparto-cardiologia, duty: cardiologi, zanetti]
        card: *letti
      nefrologia:
        title: Nefrologia
        try: [reparto-nefrologia, duty: nefrologi, gallo]
        card: *letti
      pneumologia:
        title: Pneumologia
        try: [reparto-pneumologia, duty: pneumologi, vinci]
        card: *letti
      neurologia:
        title: Neurologia
        try: [reparto-neurologia, duty: neurologi, vitale]
        card: *letti
      diabetologia:
        title: Diabetologia
        try: [reparto-diabetologia, duty: diabetologi, rosati]
        card: *letti
      malattie-infettive:
        title: Malattie infettive
        try: [reparto-malattie-infettive, duty: infettivologi, pagano]
        card: *letti
      sterilizzazione:
        title: Sterilizzazione
        try: [reparto-sterilizzazione, duty: sterilizzazione, magnani]
        card: Dare la precedenza al materiale del Blocco operatorio.
      rspp:
        title: Prevenzione e protezione
        try: [reparto-rspp, duty: prevenzione, fontana]
        card: Controllare che percorsi e vie di fuga restino liberi.
      ufficio-tecnico:
        title: Ufficio tecnico
        try: [reparto-ufficio-tecnico, duty: ufficio-tecnico, lucchesi]
        card: Controllare gruppi elettrogeni, gas medicali e ascensori.
      morgue:
        title: Morgue
        try: [reparto-morgue, duty: morgue, orlando]
        card: Preparare gli spazi aggiuntivi e il registro.
      assistenti-sociali:
        title: Assistenti sociali
        try: [reparto-assistenti-sociali, duty: assistenti-sociali, longo]
        card: Aprire la sala di attesa per i familiari.
      spdc:
        title: Psichiatria (SPDC)
        try: [reparto-spdc, duty: psichiatri, fiore]
        card: Mandare un referente alla sala dei familiari.

      infermieri-chirurgia-reperibili:
        <<: *di-notte
        title: Reperibili dei reparti chirurgici
        try: {notte: [duty: infermieri-chirurgia], default: [duty: infermieri-chirurgia, group: infermieri-chirurgia]}
      internisti-reperibili:
        <<: *di-notte
        title: Reperibili di Medicina interna
        try: {notte: [duty: internisti], default: [duty: internisti, group: internisti]}
      medicina-1-reperibili:
        <<: *di-notte
        title: Reperibili di Medicina 1
        try: {notte: [duty: medicina-1], default: [duty: medicina-1, group: medicina-1]}
      ortopedici-reperibili:
        <<: *di-notte
        title: Reperibili di Ortopedia
        try: {notte: [duty: ortopedici], default: [duty: ortopedici, group: ortopedici]}
      cardiologi-reperibili:
        <<: *di-notte
        title: Reperibili di Cardiologia ed Emodinamica
        try: {notte: [duty: cardiologi, duty: emodinamica], default: [duty: emodinamica, group: cardiologi]}
      nefrologi-reperibili:
        <<: *di-notte
        title: Reperibili di Nefrologia e Dialisi
        try: {notte: [duty: nefrologi, duty: dialisi], default: [duty: dialisi, group: nefrologi]}
      pneumologi-reperibili:
        <<: *di-notte
        title: Reperibili di Pneumologia
        try: {notte: [duty: pneumologi], default: [duty: pneumologi, group: pneumologi]}
      neurologi-reperibili:
        <<: *di-notte
        title: Reperibili di Neurologia
        try: {notte: [duty: neurologi], default: [duty: neurologi, group: neurologi]}
      diabetologi-reperibili:
        <<: *di-notte
        title: Reperibili di Diabetologia
        try: {notte: [duty: diabetologi], default: [duty: diabetologi, group: diabetologi]}
      infettivologi-reperibili:
        <<: *di-notte
        title: Reperibili di Malattie infettive
        try: {notte: [duty: infettivologi], default: [duty: infettivologi, group: infettivologi]}
      sterilizzazione-reperibili:
        <<: *di-notte
        title: Reperibili di Sterilizzazione
        try: {notte: [duty: sterilizzazione], default: [duty: sterilizzazione, group: sterilizzazione]}
      prevenzione-reperibili:
        <<: *di-notte
        title: Reperibili di Prevenzione e protezione
        try: {notte: [duty: prevenzione], default: [duty: prevenzione, group: prevenzione]}
      ufficio-tecnico-reperibili:
        <<: *di-notte
        title: Reperibili dell'Ufficio tecnico
        try: {notte: [duty: ufficio-tecnico], default: [duty: ufficio-tecnico, group: ufficio-tecnico]}
      morgue-reperibili:
        <<: *di-notte
        title: Reperibili della Morgue
        try: {notte: [duty: morgue], default: [duty: morgue, group: morgue]}
      assistenti-sociali-reperibili:
        <<: *di-notte
        title: Assistenti sociali reperibili
        try: {notte: [duty: assistenti-sociali], default: [duty: assistenti-sociali, group: assistenti-sociali]}
      psichiatri-reperibili:
        <<: *di-notte
        title: Reperibili di Psichiatria
        try: {notte: [duty: psichiatri], default: [duty: psichiatri, group: psichiatri]}

  # La convocano i direttori, a qualunque livello. Ha una serie propria: corre accanto alla
  # maxiemergenza, e convocarla due volte non raddoppia le chiamate.
  unita-di-crisi:
    title: Unità di crisi
    message: convocazione
    series: unita-di-crisi
    deadline: 30m
    warn: *da-avvisare
    posts:
      crisi-pronto-soccorso:
        title: Direttore del Pronto Soccorso
        ask: come
        priority: 1
        try:
          feriale: [festa, iannone]
          default: [festa, duty: direzione-medica]
        card: &sala Raggiungere la sala dell'Unità di crisi, in Direzione medica, entro 30 minuti.
      # "after" fa partire una posizione quando l'altra è coperta, o al più tardi dopo "wait":
      # chi non risponde non ferma il ramo.
      crisi-direttore-sanitario:
        <<: &in-sala {ask: come, card: *sala}
        title: Direttore sanitario in Unità di crisi
        after: crisi-pronto-soccorso
        priority: 2
        try: [farina, moretti]
      crisi-direttore-generale:
        <<: *in-sala
        title: Direttore generale
        after: crisi-direttore-sanitario
        priority: 2
        try: [abate, caruso]

      crisi-centralino:
        <<: *in-sala
        title: Responsabile di centralino e vigilanza
        try: [savi, cecchi]
      crisi-dipartimenti:
        <<: *in-sala
        title: Direttori di dipartimento
        need: all
        try: [group: direttori-dipartimento]
      crisi-gpa:
        <<: *in-sala
        title: Direttore della GPA
        try: [pastore, zito]
      crisi-bed-manager:
        <<: *in-sala
        title: Bed manager
        after: crisi-gpa
        try: [duty: bed-management, gaudio, dangelo]
      crisi-infermieri-referenti:
        <<: *in-sala
        title: Infermieri referenti di area
        after: crisi-gpa
        need: all
        try: [group: infermieri-referenti]
      crisi-coordinatori:
        title: Coordinatori a disposizione dell'Unità di crisi
        after: crisi-infermieri-referenti
        need: all
        try: [group: coordinatori]
        card: Comunicare al referente di area il personale presente e i letti liberi.
      crisi-anestesia:
        <<: *in-sala
        title: Direttore di Anestesia e rianimazione
        try: [carbone, guidi]
      crisi-farmacia:
        <<: *in-sala
        title: Direttore della Farmacia
        try: [natale, di-marco]
      crisi-direttore-tecnico:
        <<: *in-sala
        title: Direttore tecnico
        try: [lucchesi, rizzo]
      crisi-informatica:
        <<: *in-sala
        title: Sistemi informativi
        after: crisi-direttore-tecnico
        try: [leone, re]
      crisi-rspp:
        <<: *in-sala
        title: Responsabile di prevenzione e protezione
        after: crisi-direttore-tecnico
        try: [fontana, pace]

      crisi-direttore-amministrativo:
        <<: *in-sala
        title: Direttore amministrativo
        priority: 4
        try: [testa, novelli]
      crisi-ufficio-stampa:
        <<: *in-sala
        title: Ufficio stampa
        priority: 4
        try: [orsini, albanese]
      crisi-urp:
        <<: *in-sala
        title: Relazioni con il pubblico
        priority: 4
        try: [ferraro, negri]

  # Contaminazione nucleare, biologica, chimica o radiologica: è un livello 3 quanti che siano i feriti.
  nbcr:
    title: Maxiemergenza NBCR
    message: contaminazione
    series: maxiemergenza
    level: 3
    deadline: 15m
    warn: *da-avvisare
    includes: [livello-3, unita-di-crisi]
    posts:
      vigilanza:
        title: Vigilanza
        priority: 1
        try: [guardiania, savi]
        card: Chiudere ogni ingresso e riferire al centralino quando è fatto.
      # Un contatto "manual" non viene chiamato: la posizione resta tra i compiti dell'operatore
      # finché non ne registra la risposta.
      ingressi-chiusi:
        title: Conferma della chiusura degli ingressi
        priority: 1
        after: vigilanza
        try: [verifica-ingressi]
      forze-ordine:
        title: Cordone delle forze dell'ordine
        priority: 1
        try: [forze-ordine]
