# Persone e postazioni di un grande ospedale. Nomi e numeri sono inventati.
#   kind: desk  il telefono di un reparto     groups   gli elenchi da cui il piano pesca con "group:"
#   extension   l'interno                     minutes  quanto impiega ad arrivare: si chiama prima il più vicino
contacts:
  # Team leader del Pronto Soccorso
  valasco: {name: Andrea Valasco, phones: 333 0002001, groups: [team-leader], minutes: 40}
  maresi: {name: Silvia Maresi, phones: 333 0002002, groups: [team-leader], minutes: 15}
  corieri: {name: Enrico Corieri, phones: 333 0002003, groups: [team-leader], minutes: 40}
  dorini: {name: Ilaria Dorini, phones: 333 0002004, groups: [team-leader], minutes: 30}
  faletti: {name: Luca Faletti, phones: 333 0002005, groups: [team-leader], minutes: 15}
  serieri: {name: Laura Serieri, phones: 333 0002006, groups: [team-leader], minutes: 45}
  garini: {name: Fabio Garini, phones: 333 0002007, groups: [team-leader], minutes: 45}

  # Primo infermiere esperto
  bruani: {name: Noemi Bruani, phones: 333 0002008, groups: [infermieri-esperti-1], minutes: 15}
  doresi: {name: Davide Doresi, phones: 333 0002009, groups: [infermieri-esperti-1], minutes: 5}
  rivani: {name: Giulia Rivani, phones: 333 0002010, groups: [infermieri-esperti-1], minutes: 5}
  peletti: {name: Giorgio Peletti, phones: 333 0002011, groups: [infermieri-esperti-1], minutes: 10}
  casani: {name: Teresa Casani, phones: 333 0002012, groups: [infermieri-esperti-1], minutes: 45}
  falelli: {name: Marco Falelli, phones: 333 0002013, groups: [infermieri-esperti-1], minutes: 15}
  galotti: {name: Chiara Galotti, phones: 333 0002014, groups: [infermieri-esperti-1], minutes: 35}

  # Secondo infermiere esperto
  ferieri: {name: Niccolò Ferieri, phones: 333 0002015, groups: [infermieri-esperti-2], minutes: 20}
  doruzzi: {name: Federica Doruzzi, phones: 333 0002016, groups: [infermieri-esperti-2], minutes: 20}
  rosucci: {name: Omar Rosucci, phones: 333 0002017, groups: [infermieri-esperti-2], minutes: 5}
  falieri: {name: Irene Falieri, phones: 333 0002018, groups: [infermieri-esperti-2], minutes: 25}
  galetti: {name: Paolo Galetti, phones: 333 0002019, groups: [infermieri-esperti-2], minutes: 20}
  dorotti: {name: Lucia Dorotti, phones: 333 0002020, groups: [infermieri-esperti-2], minutes: 25}
  lanucci: {name: Carlo Lanucci, phones: 333 0002021, groups: [infermieri-esperti-2], minutes: 45}

  # Primo rianimatore
  pelotti: {name: Sara Pelotti, phones: 333 0002022, groups: [rianimatori-1], minutes: 20}
  dorani: {name: Matteo Dorani, phones: 333 0002023, groups: [rianimatori-1], minutes: 30}
  coruzzi: {name: Anna Coruzzi, phones: 333 0002024, groups: [rianimatori-1], minutes: 25}
  doretti: {name: Alberto Doretti, phones: 333 0002025, groups: [rianimatori-1], minutes: 45}
  pelesi: {name: Elena Pelesi, phones: 333 0002026, groups: [rianimatori-1], minutes: 35}
  casuzzi: {name: Stefano Casuzzi, phones: 333 0002027, groups: [rianimatori-1], minutes: 15}
  lanelli: {name: Marta Lanelli, phones: 333 0002028, groups: [rianimatori-1], minutes: 5}

  # Secondo rianimatore
  torardi: {name: Simone Torardi, phones: 333 0002029, groups: [rianimatori-2], minutes: 30}
  tesasco: {name: Paola Tesasco, phones: 333 0002030, groups: [rianimatori-2], minutes: 40}
  maretti: {name: Andrea Maretti, phones: 333 0002031, groups: [rianimatori-2], minutes: 45}
  lanini: {name: Silvia Lanini, phones: 333 0002032, groups: [rianimatori-2], minutes: 35}
  valetti: {name: Enrico Valetti, phones: 333 0002033, groups: [rianimatori-2], minutes: 45}
  novelli: {name: Ilaria Novelli, phones: 333 0002034, groups: [rianimatori-2], minutes: 15}
  garardi: {name: Luca Garardi, phones: 333 0002035, groups: [rianimatori-2], minutes: 45}

  # Direzione medica
  orlini: {name: Laura Orlini, phones: 333 0002036, groups: [direzione-medica], minutes: 15}
  bruieri: {name: Fabio Bruieri, phones: 333 0002037, groups: [direzione-medica], minutes: 45}
  garetti: {name: Noemi Garetti, phones: 333 0002038, groups: [direzione-medica], minutes: 45}
  dorelli: {name: Davide Dorelli, phones: 333 0002039, groups: [direzione-medica], minutes: 5}
  tesardi: {name: Giulia Tesardi, phones: 333 0002040, groups: [direzione-medica], minutes: 40}
  orlasco: {name: Giorgio Orlasco, phones: 333 0002041, groups: [direzione-medica], minutes: 15}
  rivone: {name: Teresa Rivone, phones: 333 0002042, groups: [direzione-medica], minutes: 5}

  # Coordinamento infermieristico
  galone: {name: Marco Galone, phones: 333 0002043, groups: [coordinamento], minutes: 15}
  valardi: {name: Chiara Valardi, phones: 333 0002044, groups: [coordinamento], minutes: 15}
  monieri: {name: Niccolò Monieri, phones: 333 0002045, groups: [coordinamento], minutes: 15}
  toresi: {name: Federica Toresi, phones: 333 0002046, groups: [coordinamento], minutes: 40}
  monelli: {name: Omar Monelli, phones: 333 0002047, groups: [coordinamento], minutes: 10}
  pelelli: {name: Irene Pelelli, phones: 333 0002048, groups: [coordinamento], minutes: 45}
  serone: {name: Paolo Serone, phones: 333 0002049, groups: [coordinamento], minutes: 5}

  # Medici del Pronto Soccorso
  marardi: {name: Lucia Marardi, phones: 333 0002050, groups: [medici-ps], minutes: 30}
  tesucci: {name: Carlo Tesucci, phones: 333 0002051, groups: [medici-ps], minutes: 45}
  tesini: {name: Sara Tesini, phones: 333 0002052, groups: [medici-ps], minutes: 45}
  tesotti: {name: Matteo Tesotti, phones: 333 0002053, groups: [medici-ps], minutes: 45}
  zanieri: {name: Anna Zanieri, phones: 333 0002054, groups: [medici-ps], minutes: 40}
  corani: {name: Alberto Corani, phones: 333 0002055, groups: [medici-ps], minutes: 10}
  lanone: {name: Elena Lanone, phones: 333 0002056, groups: [medici-ps], minutes: 45}
  caselli: {name: Stefano Caselli, phones: 333 0002057, groups: [medici-ps], minutes: 5}

  # Infermieri del Pronto Soccorso
  torucci: {name: Marta Torucci, phones: 333 0002058, groups: [infermieri-ps], minutes: 20}
  panieri: {name: Simone Panieri, phones: 333 0002059, groups: [infermieri-ps], minutes: 20}
  salone: {name: Paola Salone, phones: 333 0002060, groups: [infermieri-ps], minutes: 25}
  rosotti: {name: Andrea Rosotti, phones: 333 0002061, groups: [infermieri-ps], minutes: 5}
  galelli: {name: Silvia Galelli, phones: 333 0002062, groups: [infermieri-ps], minutes: 10}
  novucci: {name: Enrico Novucci, phones: 333 0002063, groups: [infermieri-ps], minutes: 45}
  bruotti: {name: Ilaria Bruotti, phones: 333 0002064, groups: [infermieri-ps], minutes: 40}
  tesone: {name: Luca Tesone, phones: 333 0002065, groups: [infermieri-ps], minutes: 45}

  # Sala operatoria
  seresi: {name: Laura Seresi, phones: 333 0002066, groups: [sala-operatoria], minutes: 5}
  toruzzi: {name: Fabio Toruzzi, phones: 333 0002067, groups: [sala-operatoria], minutes: 10}
  casotti: {name: Noemi Casotti, phones: 333 0002068, groups: [sala-operatoria], minutes: 40}
  rivelli: {name: Davide Rivelli, phones: 333 0002069, groups: [sala-operatoria], minutes: 30}
  rosuzzi: {name: Giulia Rosuzzi, phones: 333 0002070, groups: [sala-operatoria], minutes: 45}
  orluzzi: {name: Giorgio Orluzzi, phones: 333 0002071, groups: [sala-operatoria], minutes: 45}
  falotti: {name: Teresa Falotti, phones: 333 0002072, groups: [sala-operatoria], minutes: 20}
  coretti: {name: Marco Coretti, phones: 333 0002073, groups: [sala-operatoria], minutes: 25}

  # Bed management
  monasco: {name: Chiara Monasco, phones: 333 0002074, groups: [bed-management], minutes: 40}
  falone: {name: Niccolò Falone, phones: 333 0002075, groups: [bed-management], minutes: 45}
  rosesi: {name: Federica Rosesi, phones: 333 0002076, groups: [bed-management], minutes: 45}
  monetti: {name: Omar Monetti, phones: 333 0002077, groups: [bed-management], minutes: 40}
  belieri: {name: Irene Belieri, phones: 333 0002078, groups: [bed-management], minutes: 45}
  zanucci: {name: Paolo Zanucci, phones: 333 0002079, groups: [bed-management], minutes: 20}
  venini: {name: Lucia Venini, phones: 333 0002080, groups: [bed-management], minutes: 45}

  # Unità di crisi
  corucci: {name: Carlo Corucci, phones: 333 0002081, note: Direttore generale}
  salieri: {name: Sara Salieri, phones: 333 0002082, note: Sostituisce corucci}
  torone: {name: Matteo Torone, phones: 333 0002083, note: Sostituisce salieri}
  venasco: {name: Anna Venasco, phones: 333 0002084, note: Direttore sanitario}
  feresi: {name: Alberto Feresi, phones: 333 0002085, note: Sostituisce venasco}
  marelli: {name: Elena Marelli, phones: 333 0002086, note: Sostituisce feresi}
  galieri: {name: Stefano Galieri, phones: 333 0002087, note: Direttore amministrativo}
  zanasco: {name: Marta Zanasco, phones: 333 0002088, note: Sostituisce galieri}
  novesi: {name: Simone Novesi, phones: 333 0002089, note: Sostituisce zanasco}
  torelli: {name: Paola Torelli, phones: 333 0002090, note: Direttore dell'Ufficio tecnico}
  rosani: {name: Andrea Rosani, phones: 333 0002091, note: Sostituisce torelli}
  serani: {name: Silvia Serani, phones: 333 0002092, note: Sostituisce rosani}
  ferini: {name: Enrico Ferini, phones: 333 0002093, note: Direttore del Pronto Soccorso}
  rivini: {name: Ilaria Rivini, phones: 333 0002094, note: Sostituisce ferini}
  casesi: {name: Luca Casesi, phones: 333 0002095, note: Sostituisce rivini}
  serasco: {name: Laura Serasco, phones: 333 0002096, note: Responsabile della sicurezza}
  lanasco: {name: Fabio Lanasco, phones: 333 0002097, note: Sostituisce serasco}
  rosetti: {name: Noemi Rosetti, phones: 333 0002098, note: Sostituisce lanasco}
  panotti: {name: Davide Panotti, phones: 333 0002099, note: Direttore delle professioni sanitarie}
  zanone: {name: Giulia Zanone, phones: 333 0002100, note: Sostituisce panotti}
  casardi: {name: Giorgio Casardi, phones: 333 0002101, note: Sostituisce zanone}
  casucci: {name: Teresa Casucci, phones: 333 0002102, note: Referente delle procedure di emergenza}
  venardi: {name: Marco Venardi, phones: 333 0002103, note: Sostituisce casucci}
  zanuzzi: {name: Chiara Zanuzzi, phones: 333 0002104, note: Sostituisce venardi}
  marani: {name: Niccolò Marani, phones: 333 0002105, note: Ufficio stampa}
  venuzzi: {name: Federica Venuzzi, phones: 333 0002106, note: Sostituisce marani}
  panone: {name: Omar Panone, phones: 333 0002107, note: Sostituisce venuzzi}

  # Pronto Soccorso e albero interno
  ps-rianimatore: {name: Rianimatore del Pronto Soccorso, kind: desk, extension: "7401", phones: 0746 000401}
  ps-codici-rossi: {name: Infermiere dei codici rossi, kind: desk, extension: "7402", phones: 0746 000402}
  ps-medici: {name: Sala medici del Pronto Soccorso, kind: desk, extension: "7403", phones: 0746 000403}
  ps-triage: {name: Triage, kind: desk, extension: "7404", phones: 0746 000404}
  blocco-operatorio: {name: Blocco operatorio, kind: desk, extension: "7405", phones: 0746 000405}
  sale-cardiochirurgia: {name: Sale di Cardiochirurgia, kind: desk, extension: "7406", phones: 0746 000406}
  sale-neurochirurgia: {name: Sale di Neurochirurgia, kind: desk, extension: "7407", phones: 0746 000407}
  medicina-urgenza: {name: Medicina d'urgenza, kind: desk, extension: "7408", phones: 0746 000408}
  ufficio-letti: {name: Ufficio posti letto, kind: desk, extension: "7409", phones: 0746 000409}
  zanotti: {name: Irene Zanotti, phones: 333 0002108, note: Coordinamento di Cardiochirurgia}
  monani: {name: Paolo Monani, phones: 333 0002109, note: Direttore di Cardiochirurgia}
  marini: {name: Lucia Marini, phones: 333 0002110, note: Coordinamento di Neurochirurgia}
  bruucci: {name: Carlo Bruucci, phones: 333 0002111, note: Direttore di Neurochirurgia}
  orlone: {name: Sara Orlone, phones: 333 0002112, note: Coordinamento di Medicina d'urgenza}
  galesi: {name: Matteo Galesi, phones: 333 0002113, note: Direttore di Medicina d'urgenza}

  # Rianimazione
  reparto-rianimazione: {name: Rianimazione, kind: desk, extension: "7410", phones: 0746 000410}
  novardi: {name: Anna Novardi, phones: 333 0002114, note: Coordinamento}
  belesi: {name: Alberto Belesi, phones: 333 0002115, note: Responsabile}

  # Radiologia
  reparto-radiologia: {name: Radiologia, kind: desk, extension: "7411", phones: 0746 000411}
  pelieri: {name: Elena Pelieri, phones: 333 0002116, note: Coordinamento}
  novotti: {name: Stefano Novotti, phones: 333 0002117, note: Responsabile}

  # Laboratorio analisi
  reparto-laboratorio: {name: Laboratorio analisi, kind: desk, extension: "7412", phones: 0746 000412}
  falani: {name: Marta Falani, phones: 333 0002118, note: Coordinamento}
  valini: {name: Simone Valini, phones: 333 0002119, note: Responsabile}

  # Servizio trasfusionale
  reparto-trasfusionale: {name: Servizio trasfusionale, kind: desk, extension: "7413", phones: 0746 000413}
  venucci: {name: Paola Venucci, phones: 333 0002120, note: Coordinamento}
  monuzzi: {name: Andrea Monuzzi, phones: 333 0002121, note: Responsabile}

  # Farmacia
  reparto-farmacia: {name: Farmacia, kind: desk, extension: "7414", phones: 0746 000414}
  corotti: {name: Silvia Corotti, phones: 333 0002122, note: Coordinamento}
  garani: {name: Enrico Garani, phones: 333 0002123, note: Responsabile}

  # Chirurgia generale
  reparto-chirurgia: {name: Chirurgia generale, kind: desk, extension: "7415", phones: 0746 000415}
  monotti: {name: Ilaria Monotti, phones: 333 0002124, note: Coordinamento}
  dorasco: {name: Luca Dorasco, phones: 333 0002125, note: Responsabile}

  # Ortopedia
  reparto-ortopedia: {name: Ortopedia, kind: desk, extension: "7416", phones: 0746 000416}
  panasco: {name: Laura Panasco, phones: 333 0002126, note: Coordinamento}
  orlesi: {name: Fabio Orlesi, phones: 333 0002127, note: Responsabile}

  # Neurochirurgia
  reparto-neurochirurgia: {name: Neurochirurgia, kind: desk, extension: "7417", phones: 0746 000417}
  orlardi: {name: Noemi Orlardi, phones: 333 0002128, note: Coordinamento}
  feruzzi: {name: Davide Feruzzi, phones: 333 0002129, note: Responsabile}

  # Cardiochirurgia
  reparto-cardiochirurgia: {name: Cardiochirurgia, kind: desk, extension: "7418", phones: 0746 000418}
  panucci: {name: Giulia Panucci, phones: 333 0002130, note: Coordinamento}
  monini: {name: Giorgio Monini, phones: 333 0002131, note: Responsabile}

  # Chirurgia toracica
  reparto-chirurgia-toracica: {name: Chirurgia toracica, kind: desk, extension: "7419", phones: 0746 000419}
  bruuzzi: {name: Teresa Bruuzzi, phones: 333 0002132, note: Coordinamento}
  orlotti: {name: Marco Orlotti, phones: 333 0002133, note: Responsabile}

  # Chirurgia vascolare
  reparto-chirurgia-vascolare: {name: Chirurgia vascolare, kind: desk, extension: "7420", phones: 0746 000420}
  salelli: {name: Chiara Salelli, phones: 333 0002134, note: Coordinamento}
  lanuzzi: {name: Niccolò Lanuzzi, phones: 333 0002135, note: Responsabile}

  # Chirurgia maxillo-facciale
  reparto-maxillo-facciale: {name: Chirurgia maxillo-facciale, kind: desk, extension: "7421", phones: 0746 000421}
  teselli: {name: Federica Teselli, phones: 333 0002136, note: Coordinamento}
  pelone: {name: Omar Pelone, phones: 333 0002137, note: Responsabile}

  # Centro ustioni
  reparto-ustioni: {name: Centro ustioni, kind: desk, extension: "7422", phones: 0746 000422}
  valieri: {name: Irene Valieri, phones: 333 0002138, note: Coordinamento}
  corone: {name: Paolo Corone, phones: 333 0002139, note: Responsabile}

  # Pediatria
  reparto-pediatria: {name: Pediatria, kind: desk, extension: "7423", phones: 0746 000423}
  orlieri: {name: Lucia Orlieri, phones: 333 0002140, note: Coordinamento}
  novani: {name: Carlo Novani, phones: 333 0002141, note: Responsabile}

  # Ostetricia
  reparto-ostetricia: {name: Ostetricia, kind: desk, extension: "7424", phones: 0746 000424}
  orletti: {name: Sara Orletti, phones: 333 0002142, note: Coordinamento}
  garuzzi: {name: Matteo Garuzzi, phones: 333 0002143, note: Responsabile}

  # Medicina interna
  reparto-medicina: {name: Medicina interna, kind: desk, extension: "7425", phones: 0746 000425}
  galasco: {name: Anna Galasco, phones: 333 0002144, note: Coordinamento}
  casasco: {name: Alberto Casasco, phones: 333 0002145, note: Responsabile}

  # Cardiologia
  reparto-cardiologia: {name: Cardiologia, kind: desk, extension: "7426", phones: 0746 000426}
  falasco: {name: Elena Falasco, phones: 333 0002146, note: Coordinamento}
  bruetti: {name: Stefano Bruetti, phones: 333 0002147, note: Responsabile}

  # Pneumologia
  reparto-pneumologia: {name: Pneumologia, kind: desk, extension: "7427", phones: 0746 000427}
  serucci: {name: Marta Serucci, phones: 333 0002148, note: Coordinamento}
  ferotti: {name: Simone Ferotti, phones: 333 0002149, note: Responsabile}

  # Neurologia
  reparto-neurologia: {name: Neurologia, kind: desk, extension: "7428", phones: 0746 000428}
  belucci: {name: Paola Belucci, phones: 333 0002150, note: Coordinamento}
  rosardi: {name: Andrea Rosardi, phones: 333 0002151, note: Responsabile}

  # Nefrologia
  reparto-nefrologia: {name: Nefrologia, kind: desk, extension: "7429", phones: 0746 000429}
  panani: {name: Silvia Panani, phones: 333 0002152, note: Coordinamento}
  lanani: {name: Enrico Lanani, phones: 333 0002153, note: Responsabile}

  # Malattie infettive
  reparto-malattie-infettive: {name: Malattie infettive, kind: desk, extension: "7430", phones: 0746 000430}
  rivuzzi: {name: Ilaria Rivuzzi, phones: 333 0002154, note: Coordinamento}
  beletti: {name: Luca Beletti, phones: 333 0002155, note: Responsabile}

  # Oculistica
  reparto-oculistica: {name: Oculistica, kind: desk, extension: "7431", phones: 0746 000431}
  venani: {name: Laura Venani, phones: 333 0002156, note: Coordinamento}
  galani: {name: Fabio Galani, phones: 333 0002157, note: Responsabile}

  # Otorinolaringoiatria
  reparto-otorino: {name: Otorinolaringoiatria, kind: desk, extension: "7432", phones: 0746 000432}
  salardi: {name: Noemi Salardi, phones: 333 0002158, note: Coordinamento}
  novieri: {name: Davide Novieri, phones: 333 0002159, note: Responsabile}

  # Urologia
  reparto-urologia: {name: Urologia, kind: desk, extension: "7433", phones: 0746 000433}
  marasco: {name: Giulia Marasco, phones: 333 0002160, note: Coordinamento}
  rivasco: {name: Giorgio Rivasco, phones: 333 0002161, note: Responsabile}

  # Chirurgia plastica
  reparto-chirurgia-plastica: {name: Chirurgia plastica, kind: desk, extension: "7434", phones: 0746 000434}
  monone: {name: Teresa Monone, phones: 333 0002162, note: Coordinamento}
  casetti: {name: Marco Casetti, phones: 333 0002163, note: Responsabile}

  # Endoscopia
  reparto-endoscopia: {name: Endoscopia, kind: desk, extension: "7435", phones: 0746 000435}
  ferone: {name: Chiara Ferone, phones: 333 0002164, note: Coordinamento}
  zanardi: {name: Niccolò Zanardi, phones: 333 0002165, note: Responsabile}

  # Geriatria
  reparto-geriatria: {name: Geriatria, kind: desk, extension: "7436", phones: 0746 000436}
  zanesi: {name: Federica Zanesi, phones: 333 0002166, note: Coordinamento}
  valuzzi: {name: Omar Valuzzi, phones: 333 0002167, note: Responsabile}

  # Psichiatria
  reparto-psichiatria: {name: Psichiatria, kind: desk, extension: "7437", phones: 0746 000437}
  salucci: {name: Irene Salucci, phones: 333 0002168, note: Coordinamento}
  dorone: {name: Paolo Dorone, phones: 333 0002169, note: Responsabile}

  # Ingegneria clinica
  reparto-ingegneria-clinica: {name: Ingegneria clinica, kind: desk, extension: "7438", phones: 0746 000438}
  tesani: {name: Lucia Tesani, phones: 333 0002170, note: Coordinamento}
  saletti: {name: Carlo Saletti, phones: 333 0002171, note: Responsabile}

  # Sistemi informativi
  reparto-informatica: {name: Sistemi informativi, kind: desk, extension: "7439", phones: 0746 000439}
  corasco: {name: Sara Corasco, phones: 333 0002172, note: Coordinamento}
  venesi: {name: Matteo Venesi, phones: 333 0002173, note: Responsabile}

  # Sterilizzazione
  reparto-sterilizzazione: {name: Sterilizzazione, kind: desk, extension: "7440", phones: 0746 000440}
  belelli: {name: Anna Belelli, phones: 333 0002174, note: Coordinamento}
  salotti: {name: Alberto Salotti, phones: 333 0002175, note: Responsabile}

  # Morgue
  reparto-morgue: {name: Morgue, kind: desk, extension: "7441", phones: 0746 000441}
  garelli: {name: Elena Garelli, phones: 333 0002176, note: Coordinamento}
  corelli: {name: Stefano Corelli, phones: 333 0002177, note: Responsabile}

  # Vigilanza
  reparto-vigilanza: {name: Vigilanza, kind: desk, extension: "7442", phones: 0746 000442}
  casone: {name: Marta Casone, phones: 333 0002178, note: Coordinamento}
  bruone: {name: Simone Bruone, phones: 333 0002179, note: Responsabile}

  # Trasporti interni
  reparto-trasporti: {name: Trasporti interni, kind: desk, extension: "7443", phones: 0746 000443}
  panetti: {name: Paola Panetti, phones: 333 0002180, note: Coordinamento}
  belotti: {name: Andrea Belotti, phones: 333 0002181, note: Responsabile}

  # Pulizie
  reparto-pulizie: {name: Pulizie, kind: desk, extension: "7444", phones: 0746 000444}
  salesi: {name: Silvia Salesi, phones: 333 0002182, note: Coordinamento}
  belini: {name: Enrico Belini, phones: 333 0002183, note: Responsabile}

  # Ristorazione
  reparto-ristorazione: {name: Ristorazione, kind: desk, extension: "7445", phones: 0746 000445}
  tesesi: {name: Ilaria Tesesi, phones: 333 0002184, note: Coordinamento}
  galardi: {name: Luca Galardi, phones: 333 0002185, note: Responsabile}

  # Psicologia
  reparto-psicologia: {name: Psicologia, kind: desk, extension: "7446", phones: 0746 000446}
  serelli: {name: Laura Serelli, phones: 333 0002186, note: Coordinamento}
  casini: {name: Fabio Casini, phones: 333 0002187, note: Responsabile}

  # Medici radiologi, da richiamare
  ferardi: {name: Noemi Ferardi, phones: 333 0002188, groups: [radiologia-medici], minutes: 25}
  marotti: {name: Davide Marotti, phones: 333 0002189, groups: [radiologia-medici], minutes: 45}
  torotti: {name: Giulia Torotti, phones: 333 0002190, groups: [radiologia-medici], minutes: 20}
  belasco: {name: Giorgio Belasco, phones: 333 0002191, groups: [radiologia-medici], minutes: 40}
  rivucci: {name: Teresa Rivucci, phones: 333 0002192, groups: [radiologia-medici], minutes: 15}
  pelucci: {name: Marco Pelucci, phones: 333 0002193, groups: [radiologia-medici], minutes: 35}
  coresi: {name: Chiara Coresi, phones: 333 0002194, groups: [radiologia-medici], minutes: 10}
  pelani: {name: Niccolò Pelani, phones: 333 0002195, groups: [radiologia-medici], minutes: 35}

  # Tecnici di radiologia, da richiamare
  valotti: {name: Federica Valotti, phones: 333 0002196, groups: [radiologia-tecnici], minutes: 40}
  salani: {name: Omar Salani, phones: 333 0002197, groups: [radiologia-tecnici], minutes: 30}
  tesuzzi: {name: Irene Tesuzzi, phones: 333 0002198, groups: [radiologia-tecnici], minutes: 10}
  venieri: {name: Paolo Venieri, phones: 333 0002199, groups: [radiologia-tecnici], minutes: 20}
  pelardi: {name: Lucia Pelardi, phones: 333 0002200, groups: [radiologia-tecnici], minutes: 35}
  serardi: {name: Carlo Serardi, phones: 333 0002201, groups: [radiologia-tecnici], minutes: 10}
  roselli: {name: Sara Roselli, phones: 333 0002202, groups: [radiologia-tecnici], minutes: 20}
  rosone: {name: Matteo Rosone, phones: 333 0002203, groups: [radiologia-tecnici], minutes: 25}

  # Infermieri di Radiologia, da richiamare
  panardi: {name: Anna Panardi, phones: 333 0002204, groups: [radiologia-infermieri], minutes: 10}
  torani: {name: Alberto Torani, phones: 333 0002205, groups: [radiologia-infermieri], minutes: 15}
  lanetti: {name: Elena Lanetti, phones: 333 0002206, groups: [radiologia-infermieri], minutes: 30}
  salasco: {name: Stefano Salasco, phones: 333 0002207, groups: [radiologia-infermieri], minutes: 15}
  falucci: {name: Marta Falucci, phones: 333 0002208, groups: [radiologia-infermieri], minutes: 25}
  tesieri: {name: Simone Tesieri, phones: 333 0002209, groups: [radiologia-infermieri], minutes: 15}
  monardi: {name: Paola Monardi, phones: 333 0002210, groups: [radiologia-infermieri], minutes: 40}
  bruardi: {name: Andrea Bruardi, phones: 333 0002211, groups: [radiologia-infermieri], minutes: 20}

  # Laureati del Laboratorio, da richiamare
  galini: {name: Silvia Galini, phones: 333 0002212, groups: [laboratorio-laureati], minutes: 10}
  zanani: {name: Enrico Zanani, phones: 333 0002213, groups: [laboratorio-laureati], minutes: 35}
  novasco: {name: Ilaria Novasco, phones: 333 0002214, groups: [laboratorio-laureati], minutes: 40}
  rosieri: {name: Luca Rosieri, phones: 333 0002215, groups: [laboratorio-laureati], minutes: 15}
  lanotti: {name: Laura Lanotti, phones: 333 0002216, groups: [laboratorio-laureati], minutes: 20}
  belone: {name: Fabio Belone, phones: 333 0002217, groups: [laboratorio-laureati], minutes: 15}

  # Tecnici di laboratorio, da richiamare
  pelini: {name: Noemi Pelini, phones: 333 0002218, groups: [laboratorio-tecnici], minutes: 35}
  galuzzi: {name: Davide Galuzzi, phones: 333 0002219, groups: [laboratorio-tecnici], minutes: 45}
  salini: {name: Giulia Salini, phones: 333 0002220, groups: [laboratorio-tecnici], minutes: 35}
  bruasco: {name: Giorgio Bruasco, phones: 333 0002221, groups: [laboratorio-tecnici], minutes: 30}
  panelli: {name: Teresa Panelli, phones: 333 0002222, groups: [laboratorio-tecnici], minutes: 35}
  valani: {name: Marco Valani, phones: 333 0002223, groups: [laboratorio-tecnici], minutes: 20}
  orlelli: {name: Chiara Orlelli, phones: 333 0002224, groups: [laboratorio-tecnici], minutes: 30}
  torasco: {name: Niccolò Torasco, phones: 333 0002225, groups: [laboratorio-tecnici], minutes: 30}
  beluzzi: {name: Federica Beluzzi, phones: 333 0002226, groups: [laboratorio-tecnici], minutes: 10}
  ferasco: {name: Omar Ferasco, phones: 333 0002227, groups: [laboratorio-tecnici], minutes: 30}
  novini: {name: Irene Novini, phones: 333 0002228, groups: [laboratorio-tecnici], minutes: 5}
  serotti: {name: Paolo Serotti, phones: 333 0002229, groups: [laboratorio-tecnici], minutes: 30}
  monesi: {name: Lucia Monesi, phones: 333 0002230, groups: [laboratorio-tecnici], minutes: 45}
  torieri: {name: Carlo Torieri, phones: 333 0002231, groups: [laboratorio-tecnici], minutes: 40}
  dorardi: {name: Sara Dorardi, phones: 333 0002232, groups: [laboratorio-tecnici], minutes: 40}
  lanardi: {name: Matteo Lanardi, phones: 333 0002233, groups: [laboratorio-tecnici], minutes: 5}

  # Medici addestrati alla decontaminazione, da richiamare
  zanetti: {name: Anna Zanetti, phones: 333 0002234, groups: [deco-medici], minutes: 35}
  zanini: {name: Alberto Zanini, phones: 333 0002235, groups: [deco-medici], minutes: 30}
  venelli: {name: Elena Venelli, phones: 333 0002236, groups: [deco-medici], minutes: 45}
  monucci: {name: Stefano Monucci, phones: 333 0002237, groups: [deco-medici], minutes: 25}
  seretti: {name: Marta Seretti, phones: 333 0002238, groups: [deco-medici], minutes: 45}
  seruzzi: {name: Simone Seruzzi, phones: 333 0002239, groups: [deco-medici], minutes: 10}
  faluzzi: {name: Paola Faluzzi, phones: 333 0002240, groups: [deco-medici], minutes: 10}

  # Infermieri addestrati alla decontaminazione, da richiamare
  garucci: {name: Andrea Garucci, phones: 333 0002241, groups: [deco-infermieri], minutes: 20}
  valone: {name: Silvia Valone, phones: 333 0002242, groups: [deco-infermieri], minutes: 10}
  venotti: {name: Enrico Venotti, phones: 333 0002243, groups: [deco-infermieri], minutes: 10}
  zanelli: {name: Ilaria Zanelli, phones: 333 0002244, groups: [deco-infermieri], minutes: 25}
  tesetti: {name: Luca Tesetti, phones: 333 0002245, groups: [deco-infermieri], minutes: 25}
  casieri: {name: Laura Casieri, phones: 333 0002246, groups: [deco-infermieri], minutes: 5}
  valesi: {name: Fabio Valesi, phones: 333 0002247, groups: [deco-infermieri], minutes: 15}
  toretti: {name: Noemi Toretti, phones: 333 0002248, groups: [deco-infermieri], minutes: 25}
  serini: {name: Davide Serini, phones: 333 0002249, groups: [deco-infermieri], minutes: 15}
  garone: {name: Giulia Garone, phones: 333 0002250, groups: [deco-infermieri], minutes: 35}
  feretti: {name: Giorgio Feretti, phones: 333 0002251, groups: [deco-infermieri], minutes: 25}
  corini: {name: Teresa Corini, phones: 333 0002252, groups: [deco-infermieri], minutes: 35}
  panesi: {name: Marco Panesi, phones: 333 0002253, groups: [deco-infermieri], minutes: 15}
  garasco: {name: Chiara Garasco, phones: 333 0002254, groups: [deco-infermieri], minutes: 45}
  rosasco: {name: Niccolò Rosasco, phones: 333 0002255, groups: [deco-infermieri], minutes: 45}
  marucci: {name: Federica Marucci, phones: 333 0002256, groups: [deco-infermieri], minutes: 40}

  # Enti esterni
  antiveleni: {name: Centro antiveleni, kind: desk, phones: [0746 000491, 0746 000492]}
  garotti: {name: Omar Garotti, phones: 333 0002257, note: Tossicologo del Centro antiveleni}
