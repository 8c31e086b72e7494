-- A partial function of the Prelude fails with its own message.
main = print (head "a") >> print (head "")
