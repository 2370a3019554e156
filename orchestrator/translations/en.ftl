# Model-written, in Fluent's syntax. A new language needs only a copy of this file.
language = English
ready_title = Have your say

# Never reword a ready question: stored campaigns are recognised by its text.
question_speaks = Tick any that speak for you.
question_likes = Tick any that appeal to you.
question_matches = Tick any that make a point that this one also makes.
question_same-sight = Tick any that show something that this one also shows.
question_views = Taken together, how well do these statements cover your views?
low_views = Not at all
high_views = Completely
question_summary = Taken together, how well do these sentences summarize the text?
low_summary = Miss everything important
high_summary = Cover everything important
question_appeal = Does at least one of these appeal to you?

how_it_works = You will see a few items at a time and answer one question about them as a whole. You need no account, and can stop whenever you like.
how_ticks_work = You will see a few items at a time and tick any that fit, or none. You need no account, and can stop whenever you like.
the_question = The question
pay_heading = Pay
pay_reward = For finishing
pay_per_answer = For each answer
pay_base = For taking part
pay_base_with_answer = For taking part, with at least one answer
pay_waiting = For an hour of waiting
pay_greater = You get the amount for finishing, or what the rest adds up to if that is more.
about_you = About you (optional)
about_you_note = This lets the organiser see which groups are heard.
not_saying = I would rather not say
from_link = Your link says:
consent_heading = Before you begin
agree = I agree, start
decline = I do not agree
consent_needed = To take part, press “{ $agree }”.
name = Your name (optional)
participant = Your { $platform } ID
id_needed = Your ID is needed, so that your work can be credited to you.
been_here = If you have already taken part, give your ID to see your page.
start = Start
go_on = Continue
welcome_back = Welcome back. You will go on where you left off.
has_ended = This has ended, and no more answers are needed. Thank you for coming.

instructions = Instructions
practice = Practice
practice_note = Try one first. This answer is not counted.
preview_note = Preview. Answering shows another set, and nothing is stored.

task = Task { $number }
task_of = Task { $number } of { $total }
progress = Progress
answers_given = Answers given
earned = Earned
context = Judge them against this text
picture = Picture { $number }
enlarge = Enlarge
close = Close
pictures_missing = A picture has not loaded. We are trying again, and you can answer once it shows.
probe = Compare with this one
probe_picture = The picture to compare with
attention = This is an attention check. To show that you are reading, answer: { $value }
attention_tick = This is an attention check. Tick only this line.
attention_leave = Leave this line unticked.
attention_probe = This is an attention check.
your_answer = Your answer
worst = Worst
best = Best
yes = Yes
no = No
send = Send
tick_any = You can tick more than one.
none = None of these
any_number = Give a number.
at_least = Give a number of at least { $low }.
at_most = Give a number of at most { $high }.
between = Give a number from { $low } to { $high }.
keys_rating = You can type the number. T gives the top of the scale.
keys_one = For 1, press 1 and then Enter.
keys_yes_no = You can answer with the keys Y and N.
keys_ticks = Tick with the key shown beside each. Enter sends.
skip = Skip
skipped_back = No other task is open just now, so here is the same one again.
report = Report an item
report_which = Which item?
report_probe = The one at the top, to compare with
report_why = What is wrong with it? (optional)
report_send = Send report
reported = Thank you. The organiser will see your report.
suggest = Anything missing? Write it.
suggestion = Your suggestion: one idea, in your own words
suggestion_note = If the organiser approves it, others will see it, without your name. Leave out personal details.
suggestion_limits = Up to { $longest } characters. You have { $left ->
    [one] one suggestion
   *[other] { $left } suggestions
    } left.
suggestion_send = Send suggestion
suggested = Thank you. The organiser will read your suggestion.
suggestion_unfit = Your suggestion is empty or too long, so it was not sent. You can change it below.
suggestion_refused = No more suggestions can be taken just now, so yours was not sent.
leave = Finish now
leave_note = Your answers so far are kept, with anything you have earned.
leave_without_code = You have given no answer yet. If you finish now, you get no completion code.
leave_confirm = Yes, finish
off_scale = That answer does not fit.
no_ticks = Tick at least one, or tick “{ $none }”.
ticks_and_none = You ticked an item and also “{ $none }”. Untick one or the other.
not_counted = That task was already answered or has closed, so your last answer was not counted.
recalled = The organiser removed an item, so that task has been taken back.
offline = The connection is slow or lost. Your answer is kept, and we are trying again.
out_of_touch = The connection was lost. We are trying again.

wait_heading = Please wait
wait_not_started = The organiser has not started yet.
wait_paused = The work is paused for now.
wait_others_working = Other people are finishing this round. The next one is built from all of your answers.
wait_planning = The next round is being prepared.
wait_note = Keep this page open. It goes on by itself.
wait_longest = If no task comes within { $minutes ->
    [one] a minute
   *[other] { $minutes } minutes
    }, we finish your visit for you.
round_of = Round { $number } of { $total }

finish_heading = Thank you
finish_all_in = All the answers are in.
finish_cancelled = The organiser has ended this early. Every answer that you gave still counts towards any pay.
finish_too_late = This has ended, and no more answers are needed.
finish_completed = You have given all the answers that we asked of you.
finish_ended = Your visit is complete.
finish_left = You have finished. Your answers are kept.
finish_waited-out = No new task came in time, so your visit is complete. We are sorry for the wait.
finish_no-place = All the places are taken. We are sorry.
finish_failed-attention = Two attention checks were missed, so there are no more tasks for you.
finish_stopped = There are no more tasks for you. Every answer that you gave still counts towards any pay.
finish_returned = Your submission is marked as returned, so there are no more tasks and no pay. If that is a mistake, tell the organiser.
finish_declined = You chose not to take part.
finish_declined_unknown = You chose not to take part. Nothing about you has been stored.
code = Your completion code
back_to = Return to { $platform }
back_by_hand = Please go back to { $platform } to finish there.
return_submission = There is no completion code for this. Please go back to { $platform } and return your submission.
pay_note = Payment comes from the organiser, not from this site.
your_number = Your number
come_back = Answer some more
close_page = You can close this page.

problem_heading = That did not work
unknown_link = This link is not known. Check that all of it was copied.
withdrawn_link = This link has been withdrawn. Ask the organiser for a new one.
not_joined = This browser has not joined. Open the link that you were sent, with cookies allowed.
bad_details = The name or ID is too long, or holds characters that cannot be stored. Go back and change it.
too_many = Many people are joining at once. Try again in a minute.
unavailable = The site is not available just now. Nothing is lost: reload this page in a moment.
out_of_date = This page is out of date. Open the link that you were sent once more.
