<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt" sourcelanguage="en">
<context>
    <name></name>
    <message>
        <source>Out of GC</source>
        <translation>Fora de GC</translation>
    </message>
    <message>
        <source>Train category</source>
        <translation>Categoria do comboio</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Comprimento (m)</translation>
    </message>
    <message>
        <source>Brake percentage</source>
        <translation>% de peso-freio</translation>
    </message>
    <message>
        <source>Maximum speed (km/h)</source>
        <translation>Vel. máxima (km/h)</translation>
    </message>
    <message>
        <source>Maximum speed (mph)</source>
        <translation>Vel. máxima (mph)</translation>
    </message>
    <message>
        <source>Axle load category</source>
        <translation>Carga por eixo</translation>
    </message>
    <message>
        <source>Airtight</source>
        <translation>Estanque</translation>
    </message>
    <message>
        <source>Loading gauge</source>
        <translation>Gabarito</translation>
    </message>
    <message>
        <source>SR speed (km/h)</source>
        <translation>Vel. SR (km/h)</translation>
    </message>
    <message>
        <source>SR speed (mph)</source>
        <translation>Vel. SR (mph)</translation>
    </message>
    <message>
        <source>SR distance (m)</source>
        <translation>Distância SR (m)</translation>
    </message>
    <message>
        <source>Train type</source>
        <translation>Tipo de comboio</translation>
    </message>
    <message>
        <source>Driver ID</source>
        <translation>ID do maquinista</translation>
    </message>
    <message>
        <source>Train running number</source>
        <translation>Número do comboio</translation>
    </message>
    <message>
        <source>Radio network type</source>
        <translation>Tipo de rede rádio</translation>
    </message>
    <message>
        <source>GSM-R network ID</source>
        <translation>ID da rede GSM-R</translation>
    </message>
    <message>
        <source>Mission with one radio system</source>
        <translation>Missão com um só rádio</translation>
    </message>
    <message>
        <source>RBC ID</source>
        <translation>ID do RBC</translation>
    </message>
    <message>
        <source>RBC phone number</source>
        <translation>Telefone do RBC</translation>
    </message>
    <message>
        <source>VBC code</source>
        <translation>Código VBC</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Menu</translation>
    </message>
    <message>
        <source>Over-
ride</source>
        <translation>Ultra-
passar</translation>
    </message>
    <message>
        <source>Data
view</source>
        <translation>Ver
dados</translation>
    </message>
    <message>
        <source>Spec</source>
        <translation>Espec.</translation>
    </message>
    <message>
        <source>VBC #{number} set code</source>
        <translation>Código do VBC n.º {number}</translation>
    </message>
    <message>
        <source>Data view</source>
        <translation>Consulta de dados</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nível</translation>
    </message>
    <message>
        <source>Level 1</source>
        <translation>Nível 1</translation>
    </message>
    <message>
        <source>Level 2</source>
        <translation>Nível 2</translation>
    </message>
    <message>
        <source>Level 3</source>
        <translation>Nível 3</translation>
    </message>
    <message>
        <source>Level 0</source>
        <translation>Nível 0</translation>
    </message>
    <message>
        <source>Exit Shunting</source>
        <translation>Sair de manobras</translation>
    </message>
    <message>
        <source>Shunting</source>
        <translation>Manobras</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Iniciar</translation>
    </message>
    <message>
        <source>Non-Leading</source>
        <translation>Não titular</translation>
    </message>
    <message>
        <source>Maintain Shunting</source>
        <translation>Manter manobras</translation>
    </message>
    <message>
        <source>Radio data</source>
        <translation>Dados de rádio</translation>
    </message>
    <message>
        <source>Contact last RBC</source>
        <translation>Contactar último RBC</translation>
    </message>
    <message>
        <source>Use short number</source>
        <translation>Usar número curto</translation>
    </message>
    <message>
        <source>Enter RBC data</source>
        <translation>Introduzir dados do RBC</translation>
    </message>
    <message>
        <source>RBC data entry complete?</source>
        <translation>Dados do RBC completos?</translation>
    </message>
    <message>
        <source>RBC data</source>
        <translation>Dados do RBC</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Brilho</translation>
    </message>
    <message>
        <source>System version</source>
        <translation>Versão do sistema</translation>
    </message>
    <message>
        <source>Set VBC</source>
        <translation>Definir VBC</translation>
    </message>
    <message>
        <source>Set VBC entry complete?</source>
        <translation>Código do VBC a definir completo?</translation>
    </message>
    <message>
        <source>Validate set VBC</source>
        <translation>Validar definição de VBC</translation>
    </message>
    <message>
        <source>Remove VBC</source>
        <translation>Remover VBC</translation>
    </message>
    <message>
        <source>Remove VBC entry complete?</source>
        <translation>Código do VBC a remover completo?</translation>
    </message>
    <message>
        <source>Validate remove VBC</source>
        <translation>Validar remoção de VBC</translation>
    </message>
    <message>
        <source>ATO</source>
        <translation>ATO</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Definições</translation>
    </message>
    <message>
        <source>Stand-by</source>
        <translation>Em espera</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ligado</translation>
    </message>
    <message>
        <source>ATO selector</source>
        <translation>Seletor de ATO</translation>
    </message>
    <message>
        <source>Operated system version</source>
        <translation>Versão ativa do sistema</translation>
    </message>
    <message>
        <source>Adhesion</source>
        <translation>Aderência</translation>
    </message>
    <message>
        <source>SR speed / distance</source>
        <translation>Velocidade / distância SR</translation>
    </message>
    <message>
        <source>Non slippery rail</source>
        <translation>Carril normal</translation>
    </message>
    <message>
        <source>Slippery rail</source>
        <translation>Carril escorregadio</translation>
    </message>
    <message>
        <source>EOA</source>
        <translation>EOA</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Ultrapassagem</translation>
    </message>
    <message>
        <source>Revoke BMM reaction inhibition</source>
        <translation>Repor reação a BMM</translation>
    </message>
    <message>
        <source>BMM reaction inhibition</source>
        <translation>Inibir reação a BMM</translation>
    </message>
    <message>
        <source>Train integrity</source>
        <translation>Integridade do comboio</translation>
    </message>
    <message>
        <source>Special</source>
        <translation>Especial</translation>
    </message>
    <message>
        <source>SR speed / distance entry complete?</source>
        <translation>Velocidade / distância SR completas?</translation>
    </message>
    <message>
        <source>Train data</source>
        <translation>Dados do comboio</translation>
    </message>
    <message>
        <source>Train data entry complete?</source>
        <translation>Dados do comboio completos?</translation>
    </message>
    <message>
        <source>Select type</source>
        <translation>Escolher tipo</translation>
    </message>
    <message>
        <source>Enter data</source>
        <translation>Inserir dados</translation>
    </message>
    <message>
        <source>Validate train data</source>
        <translation>Validar dados do comboio</translation>
    </message>
    <message>
        <source>No connection to the EVC</source>
        <translation>Sem ligação ao EVC</translation>
    </message>
    <message>
        <source>Last input may be lost</source>
        <translation>A última entrada pode ter-se perdido</translation>
    </message>
    <message>
        <source>Level crossing not protected</source>
        <translation>Passagem de nível não protegida</translation>
    </message>
    <message>
        <source>Acknowledgement</source>
        <translation>Confirmação</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sim</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Não</translation>
    </message>
    <message>
        <source>Balise read error</source>
        <translation>Erro de leitura de baliza</translation>
    </message>
    <message>
        <source>Trackside malfunction</source>
        <translation>Avaria no equipamento de via</translation>
    </message>
    <message>
        <source>Communication error</source>
        <translation>Erro de comunicação</translation>
    </message>
    <message>
        <source>Entering FS</source>
        <translation>Entrada em FS</translation>
    </message>
    <message>
        <source>Entering OS</source>
        <translation>Entrada em OS</translation>
    </message>
    <message>
        <source>Entering SM</source>
        <translation>Entrada em SM</translation>
    </message>
    <message>
        <source>Runaway movement</source>
        <translation>Movimento indevido</translation>
    </message>
    <message>
        <source>SM refused</source>
        <translation>SM recusado</translation>
    </message>
    <message>
        <source>SM request failed</source>
        <translation>Pedido de SM falhou</translation>
    </message>
    <message>
        <source>SH refused</source>
        <translation>SH recusado</translation>
    </message>
    <message>
        <source>SH request failed</source>
        <translation>Pedido de SH falhou</translation>
    </message>
    <message>
        <source>Trackside not compatible</source>
        <translation>Equipamento de via incompatível</translation>
    </message>
    <message>
        <source>Train data changed</source>
        <translation>Dados do comboio alterados</translation>
    </message>
    <message>
        <source>Safe consist length no longer available</source>
        <translation>Comprimento seguro da composição já não disponível</translation>
    </message>
    <message>
        <source>Train is rejected</source>
        <translation>Comboio rejeitado</translation>
    </message>
    <message>
        <source>Unauthorized passing of EOA / LOA</source>
        <translation>Ultrapassagem indevida de EOA / LOA</translation>
    </message>
    <message>
        <source>No MA received at level transition</source>
        <translation>Sem MA na transição de nível</translation>
    </message>
    <message>
        <source>SR distance exceeded</source>
        <translation>Distância SR excedida</translation>
    </message>
    <message>
        <source>SH stop order</source>
        <translation>Ordem de paragem em SH</translation>
    </message>
    <message>
        <source>SR stop order</source>
        <translation>Ordem de paragem em SR</translation>
    </message>
    <message>
        <source>Emergency stop</source>
        <translation>Paragem de emergência</translation>
    </message>
    <message>
        <source>RV distance exceeded</source>
        <translation>Distância RV excedida</translation>
    </message>
    <message>
        <source>PT distance exceeded</source>
        <translation>Distância PT excedida</translation>
    </message>
    <message>
        <source>No track description</source>
        <translation>Sem descrição da via</translation>
    </message>
    <message>
        <source>{name} brake demand</source>
        <translation>{name} pede frenagem</translation>
    </message>
    <message>
        <source>Route unsuitable – loading gauge</source>
        <translation>Itinerário inadequado – gabarito</translation>
    </message>
    <message>
        <source>Route unsuitable – traction system</source>
        <translation>Itinerário inadequado – sistema de tração</translation>
    </message>
    <message>
        <source>Route unsuitable – axle load category</source>
        <translation>Itinerário inadequado – carga por eixo</translation>
    </message>
    <message>
        <source>FRMCS network registration failed</source>
        <translation>Falha no registo na rede FRMCS</translation>
    </message>
    <message>
        <source>GSM-R network registration failed</source>
        <translation>Falha no registo na rede GSM-R</translation>
    </message>
    <message>
        <source>NL no longer permitted</source>
        <translation>NL já não permitido</translation>
    </message>
    <message>
        <source>Odometer impaired</source>
        <translation>Odometria degradada</translation>
    </message>
    <message>
        <source>{name} is not available</source>
        <translation>{name} indisponível</translation>
    </message>
    <message>
        <source>{name} needs data</source>
        <translation>{name} precisa de dados</translation>
    </message>
    <message>
        <source>{name} failed</source>
        <translation>Avaria de {name}</translation>
    </message>
    <message>
        <source>ATO needs data</source>
        <translation>ATO precisa de dados</translation>
    </message>
    <message>
        <source>Entry complete?</source>
        <translation>Dados completos?</translation>
    </message>
    <message>
        <source>National systems</source>
        <translation>Sistemas nacionais</translation>
    </message>
    <message>
        <source>End of data entry</source>
        <translation>Fim da introdução</translation>
    </message>
    <message>
        <source>Specific data entry selection</source>
        <translation>Seleção de dados específicos</translation>
    </message>
    <message>
        <source>Train data refused: length above {number} m</source>
        <translation>Dados do comboio recusados: mais de {number} m de comprimento</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} km/h</source>
        <translation>Dados do comboio recusados: mais de {number} km/h</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} mph</source>
        <translation>Dados do comboio recusados: mais de {number} mph</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage below {number} %</source>
        <translation>Dados do comboio recusados: peso-freio abaixo de {number} %</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage above {number} %</source>
        <translation>Dados do comboio recusados: peso-freio acima de {number} %</translation>
    </message>
    <message>
        <source>Driver&apos;s desk</source>
        <translation>Mesa de condução</translation>
    </message>
    <message>
        <source>Traction</source>
        <translation>Tração</translation>
    </message>
    <message>
        <source>Coast</source>
        <translation>Deriva</translation>
    </message>
    <message>
        <source>Brake</source>
        <translation>Freio</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>Neutro</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Frente</translation>
    </message>
    <message>
        <source>Cab on</source>
        <translation>Cabina ligada</translation>
    </message>
    <message>
        <source>Cab off</source>
        <translation>Cabina desligada</translation>
    </message>
    <message>
        <source>Doors</source>
        <translation>Portas</translation>
    </message>
    <message>
        <source>Emergency brake</source>
        <translation>Freio de emergência</translation>
    </message>
    <message>
        <source>Main switch</source>
        <translation>Disjuntor</translation>
    </message>
    <message>
        <source>Pantograph</source>
        <translation>Pantógrafo</translation>
    </message>
    <message>
        <source>Horn</source>
        <translation>Buzina</translation>
    </message>
    <message>
        <source>Change ends</source>
        <translation>Outra cabina</translation>
    </message>
    <message>
        <source>Call for help</source>
        <translation>Pedir socorro</translation>
    </message>
    <message>
        <source>Cab B</source>
        <translation>Cabina B</translation>
    </message>
    <message>
        <source>Automatic driver on</source>
        <translation>Automático ligado</translation>
    </message>
    <message>
        <source>Automatic driver off</source>
        <translation>Automático desligado</translation>
    </message>
    <message>
        <source>Written order</source>
        <translation>Ordem escrita</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Lições</translation>
    </message>
    <message>
        <source>New mission by hand</source>
        <translation>Nova missão manual</translation>
    </message>
    <message>
        <source>Signal in {distance}</source>
        <translation>Sinal a {distance}</translation>
    </message>
    <message>
        <source>{name} in {distance}</source>
        <translation>{name} a {distance}</translation>
    </message>
    <message>
        <source>End of the line</source>
        <translation>Fim da linha</translation>
    </message>
    <message>
        <source>{whole}.{tenths} km</source>
        <translation>{whole},{tenths} km</translation>
    </message>
    <message>
        <source>{number} m</source>
        <translation>{number} m</translation>
    </message>
    <message>
        <source>Keep under the permitted speed</source>
        <translation>Respeite a velocidade permitida</translation>
    </message>
    <message>
        <source>Enter the data, then press Start</source>
        <translation>Introduza os dados e prima Iniciar</translation>
    </message>
    <message>
        <source>Tripped: stop, then acknowledge</source>
        <translation>Paragem forçada: pare e confirme</translation>
    </message>
    <message>
        <source>Press Main, then Start</source>
        <translation>Prima Menu e depois Iniciar</translation>
    </message>
    <message>
        <source>The supplied speed is lost</source>
        <translation>Perdeu-se a velocidade externa</translation>
    </message>
    <message>
        <source>The speed comes from outside</source>
        <translation>A velocidade vem do exterior</translation>
    </message>
    <message>
        <source>Move the lever to take over</source>
        <translation>Mova o manípulo para conduzir</translation>
    </message>
    <message>
        <source>Going back to the start</source>
        <translation>A voltar ao início</translation>
    </message>
    <message>
        <source>The run is over; Home starts anew</source>
        <translation>Viagem terminada; Home inicia outra</translation>
    </message>
    <message>
        <source>Switch the cab on</source>
        <translation>Ligue a cabina</translation>
    </message>
    <message>
        <source>Take the lever out of traction</source>
        <translation>Corte a tração</translation>
    </message>
    <message>
        <source>Hold H7 for 2 s</source>
        <translation>Mantenha H7 premido 2 s</translation>
    </message>
    <message>
        <source>Hold the flashing symbol for 2 s</source>
        <translation>Prima 2 s o símbolo intermitente</translation>
    </message>
    <message>
        <source>Answer on the display</source>
        <translation>Responda no ecrã</translation>
    </message>
    <message>
        <source>ETCS applies the emergency brake</source>
        <translation>O ETCS aplica o freio de emergência</translation>
    </message>
    <message>
        <source>ETCS applies the brake</source>
        <translation>O ETCS aplica o freio</translation>
    </message>
    <message>
        <source>Forward is the way to go</source>
        <translation>Escolha a marcha à frente</translation>
    </message>
    <message>
        <source>Wait for the signal to clear</source>
        <translation>Aguarde a abertura do sinal</translation>
    </message>
    <message>
        <source>Push the lever up to drive</source>
        <translation>Suba o manípulo para arrancar</translation>
    </message>
    <message>
        <source>Press the eye when it flashes</source>
        <translation>Prima o olho quando piscar</translation>
    </message>
    <message>
        <source>Continue in SM</source>
        <translation>Continuar em SM</translation>
    </message>
    <message>
        <source>Initiate SM</source>
        <translation>Iniciar SM</translation>
    </message>
    <message>
        <source>Exit SM</source>
        <translation>Sair de SM</translation>
    </message>
    <message>
        <source>{name} data</source>
        <translation>Dados de {name}</translation>
    </message>
    <message>
        <source>{name} data entry complete?</source>
        <translation>Dados de {name} completos?</translation>
    </message>
    <message>
        <source>Validate {name} data</source>
        <translation>Validar dados de {name}</translation>
    </message>
    <message>
        <source>{name} data view</source>
        <translation>Consulta de {name}</translation>
    </message>
    <message>
        <source>Put the lever to coast</source>
        <translation>Ponha o manípulo em deriva</translation>
    </message>
    <message>
        <source>ATO gives up: brake to take over</source>
        <translation>O ATO desiste: freie para conduzir</translation>
    </message>
    <message>
        <source>ATO drives; brake to take over</source>
        <translation>O ATO conduz; freie para assumir</translation>
    </message>
    <message>
        <source>Open the doors</source>
        <translation>Abra as portas</translation>
    </message>
    <message>
        <source>Close the doors</source>
        <translation>Feche as portas</translation>
    </message>
    <message>
        <source>Wait for the departure</source>
        <translation>Aguarde a partida</translation>
    </message>
    <message>
        <source>Move up to the stopping point</source>
        <translation>Avance até ao ponto de paragem</translation>
    </message>
    <message>
        <source>Press ATO on the display to engage it</source>
        <translation>Prima ATO no ecrã para o ativar</translation>
    </message>
    <message>
        <source>Switch ATO on in Settings, or drive</source>
        <translation>Ligue o ATO nas Definições ou conduza</translation>
    </message>
    <message>
        <source>Coast, as ATO advises</source>
        <translation>Siga em deriva, como o ATO aconselha</translation>
    </message>
    <message>
        <source>Keep to the advised speed</source>
        <translation>Mantenha a velocidade aconselhada</translation>
    </message>
    <message>
        <source>Switch the cab off to end reversing</source>
        <translation>Desligue a cabina para terminar o recuo</translation>
    </message>
    <message>
        <source>Shunt either way, or exit in Main</source>
        <translation>Manobre, ou saia no menu principal</translation>
    </message>
    <message>
        <source>You may select Reverse here</source>
        <translation>Aqui pode escolher marcha-atrás</translation>
    </message>
    <message>
        <source>Stop just before the crossing</source>
        <translation>Pare mesmo antes da passagem de nível</translation>
    </message>
    <message>
        <source>Release the emergency brake</source>
        <translation>Alivie o freio de emergência</translation>
    </message>
    <message>
        <source>No power here: call for help</source>
        <translation>Sem tensão: peça socorro</translation>
    </message>
    <message>
        <source>Lower the pantograph</source>
        <translation>Baixe o pantógrafo</translation>
    </message>
    <message>
        <source>Open the main switch</source>
        <translation>Abra o disjuntor</translation>
    </message>
    <message>
        <source>Raise the pantograph</source>
        <translation>Suba o pantógrafo</translation>
    </message>
    <message>
        <source>Close the main switch</source>
        <translation>Feche o disjuntor</translation>
    </message>
</context>
</TS>
