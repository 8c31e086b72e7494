#define HEIGHT 24
#define GREETING "hello"
