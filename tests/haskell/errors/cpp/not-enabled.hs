-- A directive without the pragma.
#define SIZE 1
main = print SIZE
