# Model-translated from en.ftl.
language = Español
ready_title = Da tu opinión

# Never reword a ready question: stored campaigns are recognised by its text.
question_speaks = Marca todas las que expresen lo que piensas.
question_likes = Marca todas las que te atraigan.
question_matches = Marca todas las que expresen alguna idea que esta también exprese.
question_same-sight = Marca todas las que muestren algo que esta también muestre.
question_views = En conjunto, ¿en qué medida recogen estas afirmaciones tus opiniones?
low_views = Nada
high_views = Por completo
question_summary = En conjunto, ¿en qué medida resumen estas frases el texto?
low_summary = Omiten todo lo importante
high_summary = Recogen todo lo importante
question_appeal = ¿Te atrae al menos una de estas opciones?

how_it_works = Verás unos pocos elementos cada vez y responderás a una pregunta sobre el conjunto. No necesitas una cuenta y puedes parar cuando quieras.
how_ticks_work = Verás unos pocos elementos cada vez y marcarás los que correspondan, o ninguno. No necesitas una cuenta y puedes parar cuando quieras.
the_question = La pregunta
pay_heading = Pago
pay_reward = Por terminar
pay_per_answer = Por cada respuesta
pay_base = Por participar
pay_base_with_answer = Por participar, con al menos una respuesta
pay_waiting = Por hora de espera
pay_greater = Recibes el importe por terminar, o la suma del resto si es mayor.
about_you = Sobre ti (opcional)
about_you_note = Así la organización puede ver qué grupos están representados.
not_saying = Prefiero no decirlo
from_link = Tu enlace indica:
consent_heading = Antes de empezar
agree = Acepto, empezar
decline = No acepto
consent_needed = Para participar, pulsa «{ $agree }».
name = Tu nombre (opcional)
participant = Tu identificador de { $platform }
id_needed = Hace falta tu identificador para que se te reconozca el trabajo.
been_here = Si ya has participado, indica tu identificador para ver tu página.
start = Empezar
go_on = Continuar
welcome_back = Hola de nuevo. Seguirás donde lo dejaste.
has_ended = Esto ha terminado y no hacen falta más respuestas. Gracias por venir.

instructions = Instrucciones
practice = Práctica
practice_note = Prueba primero con una. Esta respuesta no cuenta.
preview_note = Vista previa. Al responder se muestra otro conjunto y no se guarda nada.

task = Tarea { $number }
task_of = Tarea { $number } de { $total }
progress = Progreso
answers_given = Respuestas dadas
earned = Ganado
context = Valóralos en relación con este texto
picture = Imagen { $number }
enlarge = Ampliar
close = Cerrar
pictures_missing = Una imagen no se ha cargado. Lo estamos intentando de nuevo y podrás responder cuando aparezca.
probe = Compara con este
probe_picture = La imagen con la que comparar
attention = Esta es una prueba de atención. Para mostrar que estás leyendo, responde: { $value }
attention_tick = Esta es una prueba de atención. Marca solo esta línea.
attention_leave = No marques esta línea.
attention_probe = Esta es una prueba de atención.
your_answer = Tu respuesta
worst = Lo peor
best = Lo mejor
yes = Sí
no = No
send = Enviar
tick_any = Puedes marcar más de uno.
none = Ninguno de estos
any_number = Indica un número.
at_least = Indica un número igual o mayor que { $low }.
at_most = Indica un número igual o menor que { $high }.
between = Indica un número entre { $low } y { $high }.
keys_rating = Puedes teclear el número. T da el máximo de la escala.
keys_one = Para el 1, pulsa 1 y luego Intro.
keys_yes_no = Puedes responder con las teclas 1 (sí) y 0 (no).
keys_ticks = Marca con la tecla que aparece junto a cada uno. Intro envía.
skip = Saltar
skipped_back = Ahora mismo no hay otra tarea disponible, así que aquí tienes la misma.
report = Denunciar un elemento
report_which = ¿Qué elemento?
report_probe = El de arriba, con el que se compara
report_why = ¿Qué problema tiene? (opcional)
report_send = Enviar denuncia
reported = Gracias. La organización verá tu denuncia.
suggest = ¿Falta algo? Escríbelo.
suggestion = Tu propuesta: una sola idea, con tus palabras
suggestion_note = Si la organización la aprueba, otras personas la verán, sin tu nombre. No incluyas datos personales.
suggestion_limits = Hasta { $longest } caracteres. { $left ->
    [one] Te queda una propuesta.
   *[other] Te quedan { $left } propuestas.
    }
suggestion_send = Enviar propuesta
suggested = Gracias. La organización leerá tu propuesta.
suggestion_unfit = Tu propuesta está vacía o es demasiado larga, así que no se ha enviado. Puedes cambiarla más abajo.
suggestion_refused = Ahora no se pueden aceptar más propuestas, así que la tuya no se ha enviado.
leave = Terminar ahora
leave_note = Se conservan tus respuestas y lo que hayas ganado.
leave_without_code = Aún no has dado ninguna respuesta. Si terminas ahora, no recibirás un código de finalización.
leave_confirm = Sí, terminar
off_scale = Esa respuesta no es válida.
no_ticks = Marca al menos uno, o marca «{ $none }».
ticks_and_none = Has marcado un elemento y también «{ $none }». Desmarca una de las dos cosas.
not_counted = Esa tarea ya estaba respondida o se ha cerrado, así que tu última respuesta no ha contado.
recalled = La organización ha quitado un elemento, así que esa tarea se ha retirado.
offline = La conexión es lenta o se ha perdido. Tu respuesta se conserva y lo estamos intentando de nuevo.
out_of_touch = Se ha perdido la conexión. Lo estamos intentando de nuevo.

wait_heading = Espera un momento
wait_not_started = La organización aún no ha empezado.
wait_paused = El trabajo está en pausa por ahora.
wait_others_working = Otras personas están terminando esta ronda. La siguiente se prepara con todas las respuestas.
wait_planning = Se está preparando la siguiente ronda.
wait_note = Deja esta página abierta. Continuará sola.
wait_longest = Si no llega ninguna tarea en { $minutes ->
    [one] un minuto
   *[other] { $minutes } minutos
    }, daremos tu visita por terminada.
round_of = Ronda { $number } de { $total }

finish_heading = Gracias
finish_all_in = Ya tenemos todas las respuestas.
finish_cancelled = La organización ha terminado esto antes de tiempo. Todas tus respuestas siguen contando para el pago, si lo hay.
finish_too_late = Esto ha terminado y no hacen falta más respuestas.
finish_completed = Has dado todas las respuestas que te pedíamos.
finish_ended = Tu visita está completa.
finish_left = Has terminado. Tus respuestas se conservan.
finish_waited-out = No ha llegado ninguna tarea a tiempo, así que tu visita está completa. Sentimos la espera.
finish_no-place = Todas las plazas están ocupadas. Lo sentimos.
finish_failed-attention = Se han fallado dos pruebas de atención, así que no hay más tareas para ti.
finish_stopped = No hay más tareas para ti. Todas tus respuestas siguen contando para el pago, si lo hay.
finish_returned = Tu participación consta como devuelta, así que no hay más tareas ni pago. Si es un error, avisa a la organización.
finish_declined = Has decidido no participar.
finish_declined_unknown = Has decidido no participar. No se ha guardado nada sobre ti.
code = Tu código de finalización
back_to = Volver a { $platform }
back_by_hand = Vuelve a { $platform } para terminar allí.
return_submission = En este caso no hay código de finalización. Vuelve a { $platform } y devuelve tu participación.
pay_note = El pago lo hace la organización, no este sitio.
your_number = Tu número
come_back = Responder algunas más
close_page = Puedes cerrar esta página.

problem_heading = Algo no ha funcionado
unknown_link = No se reconoce este enlace. Comprueba que lo has copiado entero.
withdrawn_link = Este enlace se ha retirado. Pide uno nuevo a la organización.
not_joined = Este navegador no se ha unido. Abre el enlace que recibiste, con las cookies permitidas.
bad_details = El nombre o el identificador es demasiado largo o tiene caracteres que no se pueden guardar. Vuelve atrás y cámbialo.
too_many = Se está uniendo mucha gente a la vez. Inténtalo de nuevo en un minuto.
unavailable = El sitio no está disponible ahora mismo. No se ha perdido nada: recarga la página en un momento.
out_of_date = Esta página ha caducado. Abre otra vez el enlace que recibiste.
