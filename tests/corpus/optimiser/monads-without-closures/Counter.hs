module Counter where

import Control.Monad (ap, liftM)

newtype Counter a = Counter {runCounter :: Int -> (a, Int)}

instance Functor Counter where
  fmap = liftM

instance Applicative Counter where
  pure x = Counter (\count -> (x, count))
  (<*>) = ap

instance Monad Counter where
  Counter first >>= next = Counter (\count -> case first count of (x, later) -> runCounter (next x) later)

change :: (Int -> Int) -> Counter Int
change f = Counter (\count -> let new = f count in new `seq` (new, new))

ping, pong :: Int -> Counter ()
ping 0 = return ()
ping n = change (+ n) >>= \count -> if odd count then pong (n - 1) else ping (n - 1)
pong 0 = return ()
pong n = change (`rem` 1001) >> if even n then ping (n - 1) else pong (n - 1)
