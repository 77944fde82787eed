-- | Functors.
module Data.Functor (Functor (..), ($>), (<$>), (<&>), void) where

infixl 4 $>
infixl 1 <&>

($>) :: Functor f => f a -> b -> f b
action $> x = x <$ action

(<&>) :: Functor f => f a -> (a -> b) -> f b
action <&> f = fmap f action

void :: Functor f => f a -> f ()
void action = () <$ action
{-# INLINE void #-}
