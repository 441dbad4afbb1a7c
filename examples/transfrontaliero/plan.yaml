# Una centrale slovena chiede aiuto all'Italia per un incidente con molti feriti.
# Dopo ogni modifica: cascata check
version: 1
site: Example Dispatch Centre
timezone: Europe/Ljubljana
language: en      # la sente chi non ha una lingua propria in contacts.yaml
region: SI        # i numeri senza prefisso sono sloveni: quelli italiani vogliono +39
example: true     # numeri inventati: finché c'è questa riga non si chiama nessuno

shifts:
  - {name: always}

defaults: {wait: 45s, pause: 10s, rounds: 8}

# Il rapporto METHANE è costruito dal modulo. Una frase con {campo?} viene saltata finché quel campo
# è vuoto. Il testo libero non viene tradotto; le opzioni sì. Lo sloveno non è stato riletto da
# un madrelingua.
messages:
  methane:
    real:
      en: >-
        Cross-border request for help. Major incident: {major?}. Exact location: {location?}. Type: {type?}.
        Hazards: {hazards?}. Access: {access?}. Casualties: {casualties?}. Services on scene: {services?}.
        Red: {red?}. Yellow: {yellow?}. Green: {green?}. Arrivals: {arrivals?}.
      it: >-
        Richiesta di aiuto transfrontaliero. Maxiemergenza: {major?}. Luogo esatto: {location?}. Tipo: {type?}.
        Pericoli: {hazards?}. Accesso: {access?}. Feriti: {casualties?}. Soccorsi sul posto: {services?}.
        Rossi: {red?}. Gialli: {yellow?}. Verdi: {green?}. Arrivi: {arrivals?}.
      sl: >-
        Prošnja za čezmejno pomoč. Množična nesreča: {major?}. Točna lokacija: {location?}. Vrsta: {type?}.
        Nevarnosti: {hazards?}. Dostop: {access?}. Poškodovani: {casualties?}. Službe na kraju: {services?}.
        Rdeči: {red?}. Rumeni: {yellow?}. Zeleni: {green?}. Prihodi: {arrivals?}.
    # Senza "drill", l'esercitazione usa le stesse parole, e dice in apertura e in chiusura di esserlo.

forms:
  methane:
    grounds:
      title: Grounds for asking
      type: choice
      options:
        declared: Declared, resources short, confirmed by the medical commander on scene
        dispatch-alone:
          title: Dispatch acts alone
          remind: >-
            Only if 30 minutes have passed from the first activation and 15 from the first team's arrival,
            no roles are set on scene, and the injured surely outnumber the teams.
    major:
      title: M. Major incident
      type: choice
      options:
        declared: {title: {en: declared, it: dichiarata, sl: razglašena}}
        expected: {title: {en: expected, it: prevista, sl: pričakovana}}
    location: {title: E. Exact location}
    type:
      title: T. Type of incident
      type: choice
      options:
        road: {title: {en: road crash, it: incidente stradale, sl: prometna nesreča}}
        rail: {title: {en: rail crash, it: incidente ferroviario, sl: železniška nesreča}}
        fire: {title: {en: fire or explosion, it: incendio o esplosione, sl: požar ali eksplozija}}
        collapse: {title: {en: collapse, it: crollo, sl: zrušitev}}
        other: {title: {en: other, it: altro, sl: drugo}}
    hazards:
      title: H. Hazards
      type: choices
      options:
        fire: {title: {en: fire, it: fuoco, sl: ogenj}}
        chemical: {title: {en: dangerous goods, it: sostanze pericolose, sl: nevarne snovi}}
        traffic: {title: {en: traffic, it: traffico, sl: promet}}
        none: {title: {en: none known, it: nessuno noto, sl: niso znane}}
    access: {title: A. Access}
    casualties: {title: N. Number of casualties, type: number}
    services:
      title: E. Emergency services on scene
      type: choices
      options:
        ambulance: {title: {en: ambulances, it: ambulanze, sl: reševalci}}
        fire: {title: {en: fire service, it: vigili del fuoco, sl: gasilci}}
        police: {title: {en: police, it: polizia, sl: policija}}
    # Questi si riempiono con gli aggiornamenti.
    red: {title: "Triage: red", type: number}
    yellow: {title: "Triage: yellow", type: number}
    green: {title: "Triage: green", type: number}
    arrivals: {title: Expected arrival times}
    helicopter:
      title: Helicopter
      type: choice
      options:
        wanted: {title: "Wanted, no consent yet", remind: Get the medical commander's consent before asking for the helicopter.}
        agreed: The medical commander consents

alarms:
  attivazione:
    title: {en: Cross-border activation, it: Attivazione transfrontaliera, sl: Čezmejna aktivacija}
    message: methane
    form: methane
    deadline: 10m
    warn: [vodja-izmene]
    update_every: 20m       # l'intervallo concordato: allo scadere il quadro lo ricorda all'operatore
    remind: >-
      Ask for help only when a mass-casualty incident is declared, resources are short and the medical
      commander on scene confirms it; or when dispatch must act alone. Record which applied.
    report_note: A joint review of this activation is due within two months.
    posts:
      centrale-italiana:
        title: {en: Italian dispatch centre, it: Centrale operativa italiana, sl: Italijanski dispečerski center}
        priority: 1
        try: [centrale-italiana, radio]     # la radio è "manual": diventa un compito dell'operatore
        card:
          en: Tell the Slovenian dispatch centre which vehicles you can send.
          it: Comunicare alla centrale slovena quali mezzi si possono inviare.
          sl: Slovenskemu dispečerskemu centru sporočite, katera vozila lahko pošljete.
      # Il quadro somma i numeri delle posizioni che fanno la stessa domanda.
      ospedale-sloveno:
        title: {en: Slovenian general hospital, it: Ospedale generale sloveno, sl: Splošna bolnišnica}
        priority: 2
        ask: number
        question: &letti {en: "How many beds are free?", it: "Quanti letti sono liberi?", sl: "Koliko postelj je prostih?"}
        try: [bolnisnica, dezurni-zdravnik]
      centro-regionale:
        title: {en: Regional emergency centre, it: Centro regionale di emergenza, sl: Regijski center za obveščanje}
        priority: 2
        try: [regijski-center, regijski-dezurni]
      ospedale-italiano:
        title: {en: Italian emergency department, it: Pronto Soccorso italiano, sl: Italijanska urgenca}
        after: centrale-italiana
        ask: number
        question: *letti
        try: [pronto-soccorso, medico-di-guardia]
      # "when" chiama una posizione solo con quella risposta nel modulo, anche se arriva più tardi.
      elicottero:
        title: {en: Helicopter request, it: Richiesta dell'elicottero, sl: Prošnja za helikopter}
        priority: 1
        when: {helicopter: agreed}
        try: [elisoccorso]
