/* Asks for the first versions of these functions, so that a library runs on older systems too. */
#ifdef IHDDE_FIRST_GLIBC
#ifdef __GLIBC__
#define FIRST_VERSION(name) __asm__(".symver " #name ", " #name "@GLIBC_" IHDDE_FIRST_GLIBC);
FIRST_VERSION(exp)
FIRST_VERSION(log)
FIRST_VERSION(pow)
FIRST_VERSION(fmod)
FIRST_VERSION(hypot)
#endif
#endif
