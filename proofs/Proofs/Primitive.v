(** The lemma primitive-test. *)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra cyclic finfield.
From Certify.Statements Require Import Superregular SuperregularLemmas.
From Certify.Proofs Require Import Common.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Lemma prod_primes_dvd N ls : uniq ls -> {subset ls <= primes N} -> \prod_(l <- ls) l %| N.
Proof.
elim: ls => [|l ls IH] /=; first by rewrite big_nil.
case/andP=> new distinct sub; have := sub l (mem_head _ _); rewrite mem_primes => /and3P[pl _ lN].
have sub' : {subset ls <= primes N} by move=> k in_ls; rewrite sub // inE in_ls orbT.
rewrite big_cons Gauss_dvd ?lN ?IH // prime_coprime // Euclid_dvd_prod // big_has.
apply/hasPn => k in_ls; have := sub' k in_ls; rewrite mem_primes => /andP[pk _].
by rewrite dvdn_prime2 //; apply: contraNneq new => ->.
Qed.

Section FiniteField.
Variable F : finFieldType.
Local Notation N := (#|F| - 1).
Implicit Type x : F.

(** If x is primitive and x^d = 1, then X^d - 1 has N roots. *)
Lemma primitive_order x d : primitive x -> 0 < d -> (x ^+ d = 1)%R -> N <= d.
Proof.
move=> prim d_gt0 one; rewrite subn1 -(cardC1 0%R) cardE max_unity_roots ?enum_uniq //.
by apply/allP => y; rewrite mem_enum => /prim[k ->]; rewrite unity_rootE exprAC one expr1n.
Qed.

Lemma primitiveP x : x != 0%R ->
  primitive x <-> forall l, prime l -> l %| N -> (x ^+ (N %/ l) != 1)%R.
Proof.
move=> nz; have N_gt0 := group_order_gt0 F; split=> [prim l pl lN|test].
  apply: contraTneq (ltn_Pdiv (prime_gt1 pl) N_gt0) => /(primitive_order prim).
  by rewrite -leqNgt; apply; rewrite divn_gt0 ?prime_gt0 // dvdn_leq.
have [d order /dvdnP[k Nk]] := prim_order_exists N_gt0 (fermat nz).
have [k_le1|/pdivP[l pl lk]] := leqP k 1.
  have Nd : N = d by move: N_gt0; rewrite Nk; case: (k) k_le1 => [|[]] //; rewrite mul1n.
  by move=> y /fermat; rewrite Nd => /(prim_rootP order)[i ->]; exists i.
have /(test l pl) : l %| N by rewrite Nk dvdn_mulr.
by rewrite -(prim_order_dvd order) Nk -divn_mulAC // dvdn_mull.
Qed.
End FiniteField.

Lemma the_full_order : primitive_by_full_order.
Proof.
move=> F x ls nz N same; apply: iff_trans (primitiveP nz) _; rewrite -/N.
have member l : (l \in ls) = prime l && (l %| N).
  by rewrite (perm_mem same) mem_primes group_order_gt0.
have /dvdnP[k Nk] : \prod_(l <- ls) l %| N.
  by rewrite (perm_big _ same) prod_primes_dvd ?primes_uniq.
have positive : 0 < \prod_(l <- ls) l.
  by have := group_order_gt0 F; rewrite -/N Nk muln_gt0 => /andP[].
have power l : l \in ls -> N %/ \prod_(l <- ls) l * \prod_(j <- rem l ls) j = N %/ l.
  move=> in_ls; rewrite Nk mulnK // [in RHS](big_rem l) //= mulnCA mulKn // prime_gt0 //.
  by move: in_ls; rewrite member => /andP[].
split=> [test|/allP test l pl lN].
  by apply/allP => l in_ls; rewrite -exprM power //; move: in_ls; rewrite member => /andP[/test].
have in_ls : l \in ls by rewrite member pl.
by rewrite -power // exprM test.
Qed.

Lemma the_split : full_order_splits.
Proof.
move=> F y; split=> [l|ls a b same]; first by rewrite /full_order /= eqxx big_nil andbT.
have half u v : perm_eq ls (u ++ v) -> full_order (y ^+ (\prod_(l <- v) l)%N)%R u =
    all (fun l => y ^+ (\prod_(k <- rem l ls) k)%N != 1)%R u.
  move=> parts; apply: eq_in_all => l in_u; rewrite -exprM mulnC -big_cat /=.
  congr (y ^+ _ != _)%R; apply: perm_big; rewrite -(perm_cons l) -cat_cons.
  have in_ls : l \in ls by rewrite (perm_mem parts) mem_cat in_u.
  by rewrite -(seq.permPr (perm_to_rem in_ls)) (seq.permPr parts) perm_cat2r perm_sym perm_to_rem.
have swapped : perm_eq ls (b ++ a) by rewrite (seq.permPl same) perm_catC.
by rewrite !half // -all_cat; apply: perm_all.
Qed.

Theorem primitive_test : primitive_test_statement.
Proof. by split; [apply: primitiveP | apply: the_full_order | apply: the_split]. Qed.
