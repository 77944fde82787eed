-- Makes a newtype of one value, whose constructor has the type's name, a monad that does nothing.

#define WRAPPER_MONAD(Wrapper) \
  instance Applicative Wrapper where { pure = Wrapper; Wrapper f <*> Wrapper x = Wrapper (f x) }; \
  instance Monad Wrapper where { Wrapper x >>= next = next x }; \
  instance MonadFix Wrapper where { mfix body = Wrapper (fix (\x -> case body x of { Wrapper y -> y })) }
